import type { Party } from '@tandian/kernel';
import { Account } from '../../domain/account/account';
import type { Email } from '../../domain/account/email';
import type { Password } from '../../domain/account/password';
import type { SessionDto } from '../dto/account-dto';
import type { AccountPorts } from '../ports';
import { openSession, type SessionPorts } from './open-session';

export interface SignUpWithEmailCommand {
  email: Email;
  password: Password;
  party: Party;
  address: string;
}

export const signUpWithEmail =
  (ports: SessionPorts & Pick<AccountPorts, 'secrets' | 'attempts' | 'clock'>) =>
  async ({ email, password, party, address }: SignUpWithEmailCommand): Promise<SessionDto> => {
    await ports.attempts.countSignUp(address);
    const passwordHash = await ports.secrets.hashPassword(password);
    const account = Account.withEmail({ email, passwordHash }, ports.clock.now());
    await ports.accounts.add(account);
    return openSession(ports, account.state.id, party);
  };
