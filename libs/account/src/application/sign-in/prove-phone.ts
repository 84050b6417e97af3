import type { PhoneNumber, Refusal } from '@tandian/kernel';
import {
  type CodePurpose,
  PhoneVerification,
  WrongCode,
} from '../../domain/phone-verification/phone-verification';
import type { AccountPorts } from '../ports';

export type ProofPorts = Pick<AccountPorts, 'verifications' | 'secrets' | 'clock' | 'rules'>;

export interface PhoneProof {
  readonly phone: PhoneNumber;
  readonly code: string;
}

/** A step of several use cases: spends a code, or counts a wrong guess and then refuses. */
export async function provePhone(
  { verifications, secrets, clock, rules }: ProofPorts,
  { phone, code }: PhoneProof,
  purpose: CodePurpose,
  otherwise: () => Refusal = () => WrongCode('code'),
): Promise<void> {
  const now = clock.now();
  const verification = await verifications.updateOrStart(PhoneVerification.of(phone, now), (it) =>
    it.guess(purpose, secrets.digestCode(phone, code), now, rules),
  );
  verification.assertProven(otherwise);
}
