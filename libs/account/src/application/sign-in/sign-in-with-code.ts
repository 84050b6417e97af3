import type { Party } from '@tandian/kernel';
import { Account } from '../../domain/account/account';
import { WrongCredentials } from '../../domain/account/account-refusals';
import type { SessionDto } from '../dto/account-dto';
import { openSession, type SessionPorts } from './open-session';
import { type PhoneProof, type ProofPorts, provePhone } from './prove-phone';

export interface SignInWithCodeCommand extends PhoneProof {
  party: Party;
}

export const signInWithCode =
  (ports: ProofPorts & SessionPorts) =>
  async ({ party, ...proof }: SignInWithCodeCommand): Promise<SessionDto> => {
    await provePhone(ports, proof, 'sign_in', WrongCredentials);
    const account = await ports.accounts.addUnlessPhoneTaken(
      Account.withPhone(proof.phone, ports.clock.now()),
    );
    return openSession(ports, account.state.id, party);
  };
