import type { Party } from '@tandian/kernel';
import { WrongCredentials } from '../../domain/account/account-refusals';
import type { Email } from '../../domain/account/email';
import type { SessionDto } from '../dto/account-dto';
import type { AccountPorts } from '../ports';
import { openSession, type SessionPorts } from './open-session';

export interface SignInWithPasswordCommand {
  email: Email;
  password: string;
  /** From the authenticator app of a member of staff. */
  totp?: string;
  party: Party;
  address: string;
}

export const signInWithPassword =
  (ports: SessionPorts & Pick<AccountPorts, 'secrets' | 'attempts' | 'authenticators'>) =>
  async ({
    email,
    password,
    totp,
    party,
    address,
  }: SignInWithPasswordCommand): Promise<SessionDto> => {
    await ports.attempts.countPassword(email.address, address);
    const account = await ports.accounts.findByEmail(email);
    const matches = await ports.secrets.passwordMatches(password, account?.state.passwordHash);
    if (!account || !matches) throw WrongCredentials();
    return openSession(
      ports,
      account.state.id,
      party,
      totp ? ports.authenticators.check(totp) : undefined,
    );
  };
