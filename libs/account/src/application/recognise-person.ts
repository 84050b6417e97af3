import type { Account } from '../domain/account/account';
import type { AccountPorts } from './ports';

export type RecognitionPorts = Pick<AccountPorts, 'accounts' | 'channels' | 'formerIdentities'>;

/**
 * A step of every use case that gives an account a phone or a profile. Signing in takes it too, which
 * makes up for a crash just before it.
 */
export async function recognisePerson(
  { accounts, channels, formerIdentities }: RecognitionPorts,
  account: Account,
): Promise<void> {
  const { id } = account.state;
  const identities = [account, ...(await channels.findAllOf(id))].flatMap((it) => it.identities);
  const holders = await formerIdentities.findHolders(identities);
  if (holders.length > 0) await accounts.update(id, (it) => it.recogniseAs(holders));
}
