import type { AccountId, Party } from '@tandian/kernel';
import type { TotpCheck } from '../../domain/account/totp';
import { type SessionDto, toAccountDto } from '../account-dto';
import type { AccountPorts } from '../ports';

export type SessionPorts = Pick<AccountPorts, 'accounts' | 'sessions'>;

/** The last step of every way to sign in. */
export async function openSession(
  { accounts, sessions }: SessionPorts,
  accountId: AccountId,
  party: Party,
  totp?: TotpCheck,
): Promise<SessionDto> {
  const account = await accounts.update(accountId, (it) => it.signIn(party, totp));
  return {
    ...(await sessions.open(accountId, party)),
    account: toAccountDto(account.state, party),
  };
}
