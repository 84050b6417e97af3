import { addMinutes, type Language, type PhoneNumber } from '@tandian/kernel';
import type { z } from 'zod';
import {
  assertCanReceiveCodes,
  CodeMayNotArrive,
  type CodePurpose,
  PhoneVerification,
} from '../../domain/phone-verification/phone-verification';
import type { sentCodeDto } from '../dto/sign-in-dto';
import type { AccountPorts } from '../ports';
import type { ProofPorts } from './prove-phone';

export interface RequestCodeCommand {
  phone: PhoneNumber;
  purpose: CodePurpose;
  language: Language;
  address: string;
}

export const requestCode =
  ({
    verifications,
    secrets,
    codeSender,
    attempts,
    clock,
    rules,
  }: ProofPorts & Pick<AccountPorts, 'codeSender' | 'attempts'>) =>
  async ({
    phone,
    purpose,
    language,
    address,
  }: RequestCodeCommand): Promise<z.output<typeof sentCodeDto>> => {
    assertCanReceiveCodes(phone, rules);
    await attempts.countCode(phone, address);
    const code = secrets.newCode();
    // Sent before it is stored, so that a refusal leaves the earlier code working.
    const { isConfirmed, sandboxCode } = await codeSender.send(phone, code, language);

    const now = clock.now();
    const expiresAt = addMinutes(now, rules.codeLifetimeMinutes);
    const issued = { purpose, digest: secrets.digestCode(phone, code), expiresAt };
    await verifications.updateOrStart(PhoneVerification.of(phone, now), (verification) =>
      isConfirmed ? verification.issue(issued, now) : verification.issueUnconfirmed(issued, now),
    );
    if (!isConfirmed) throw CodeMayNotArrive();
    return { expiresAt, sandboxCode };
  };
