import type { AccountId, Party } from '@tandian/kernel';
import type { TotpCheck } from '../../domain/account/totp';
import { type SessionDto, toAccountDto } from '../dto/account-dto';
import type { AccountPorts } from '../ports';
import { recognisePerson, type RecognitionPorts } from '../recognise-person';

export type SessionPorts = RecognitionPorts & Pick<AccountPorts, 'sessions'>;

/** The last step of every way to sign in. */
export async function openSession(
  ports: SessionPorts,
  accountId: AccountId,
  party: Party,
  totp?: TotpCheck,
): Promise<SessionDto> {
  const account = await ports.accounts.update(accountId, (it) => it.signIn(party, totp));
  await recognisePerson(ports, account);
  return {
    ...(await ports.sessions.open(accountId, party)),
    account: toAccountDto(account.state, party),
  };
}
