import { type AccountId, addHours, type Party } from '@tandian/kernel';
import { type PayoutHold, payoutHoldOn } from '../../domain/withdrawal/payout-hold';
import type { Withdrawal } from '../../domain/withdrawal/withdrawal';
import { isUnpaid } from '../../domain/withdrawal/withdrawal-life-cycle';
import type { WithdrawalId, WithdrawalState } from '../../domain/withdrawal/withdrawal-state';
import { toWithdrawalDto, type WithdrawalDto } from '../dto/withdrawal-dto';
import type { WalletPorts } from '../ports';

export type HoldPorts = Pick<
  WalletPorts,
  'holders' | 'debts' | 'withdrawals' | 'payees' | 'rules' | 'clock'
>;

export type HoldOn = (accountId: AccountId) => PayoutHold | null;

export async function findHolds(
  { holders, debts, payees, rules, clock }: HoldPorts,
  ids: readonly AccountId[],
): Promise<HoldOn> {
  const changed =
    rules.payeeWaitHours > 0
      ? await payees.findChangedSince(ids, addHours(clock.now(), -rules.payeeWaitHours))
      : [];
  const holds = new Map(
    await Promise.all(
      (await holders.find([...new Set(ids)])).map(
        async (holder) =>
          [
            holder.id,
            payoutHoldOn(holder, (await debts.of(holder.id)).state, changed.includes(holder.id)),
          ] as const,
      ),
    ),
  );
  return (accountId) => holds.get(accountId) ?? null;
}

/** Lets a withdrawal decide by the hold on its account, which cannot be suspended meanwhile. */
export async function updateUnderHold(
  ports: HoldPorts,
  id: WithdrawalId,
  decide: (withdrawal: Withdrawal, hold: PayoutHold | null) => void,
): Promise<Withdrawal> {
  const { accountId } = (await ports.withdrawals.get(id)).state;
  return ports.holders.whileUnchanged([accountId], async () => {
    const holdOn = await findHolds(ports, [accountId]);
    return ports.withdrawals.update(id, (it) => decide(it, holdOn(accountId)));
  });
}

export async function showWithdrawal(
  ports: HoldPorts,
  state: WithdrawalState,
  party: Party,
): Promise<WithdrawalDto> {
  const holdOn = await findHolds(ports, isUnpaid(state) ? [state.accountId] : []);
  return toWithdrawalDto(state, party, holdOn(state.accountId), ports.rules, ports.clock.now());
}
