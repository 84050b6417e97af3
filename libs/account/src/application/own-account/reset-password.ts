import { found } from '@tandian/kernel';
import { accountLifeCycle } from '../../domain/account/account';
import type { Password } from '../../domain/account/password';
import type { SessionPorts } from '../sign-in/open-session';
import { type PhoneProof, type ProofPorts, provePhone } from '../sign-in/prove-phone';

export interface ResetPasswordCommand extends PhoneProof {
  password: Password;
}

export const resetPassword =
  (ports: ProofPorts & SessionPorts) =>
  async ({ password, ...proof }: ResetPasswordCommand): Promise<void> => {
    await provePhone(ports, proof, 'reset_password');
    const { id } = found(
      await ports.accounts.findByPhone(proof.phone),
      accountLifeCycle.subject,
    ).state;
    const hash = await ports.secrets.hashPassword(password);
    await ports.accounts.update(id, (account) => account.changePassword(hash));
    await ports.sessions.closeAll(id);
  };
