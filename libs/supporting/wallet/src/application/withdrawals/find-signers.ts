import type { Viewer } from '@tandian/kernel';
import type { Signers } from '../../domain/withdrawal/withdrawal';
import type { WithdrawalId } from '../../domain/withdrawal/withdrawal-state';
import type { WalletPorts } from '../ports';

/** The people who are to sign the withdrawal's next step, wherever a step can need two. */
export async function findSigners(
  { withdrawals, holders, rules }: Pick<WalletPorts, 'withdrawals' | 'holders' | 'rules'>,
  id: WithdrawalId,
  by: Viewer,
): Promise<Signers | undefined> {
  if (!rules.secondPersonRequired) return undefined;
  const { state } = await withdrawals.get(id);
  const proposer = state.proposerId && (await holders.getOfficer(state.proposerId));
  return { proposer, signer: await holders.getOfficer(by.accountId), rules };
}
