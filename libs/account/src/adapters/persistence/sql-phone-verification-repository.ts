import { values } from '@tandian/contracts';
import type { Rows } from '@tandian/database';
import { jsonColumn, SqlRepository, type Storage } from '@tandian/repositories';
import { z } from 'zod';
import {
  codePurposes,
  type IssuedCode,
  PhoneVerification,
} from '../../domain/phone-verification/phone-verification';

const codes = jsonColumn<readonly IssuedCode[]>(
  z.array(
    z.object({ purpose: z.enum(codePurposes), digest: z.string(), expiresAt: values.instant }),
  ),
);
const wrongGuesses = jsonColumn<readonly Date[]>(z.array(values.instant));

export const sqlPhoneVerificationRepository = (
  storage: Storage,
): SqlRepository<PhoneVerification, Rows.PhoneVerification> =>
  new SqlRepository(storage, {
    table: 'account.phone_verification',
    idType: 'text',
    subject: { en: 'code', zh: '验证码' },
    toRow: (state) => ({
      ...state,
      codes: codes.write(state.codes),
      wrongGuesses: wrongGuesses.write(state.wrongGuesses),
    }),
    restore: (row) =>
      PhoneVerification.restore({
        ...row,
        codes: codes.read(row.codes),
        wrongGuesses: wrongGuesses.read(row.wrongGuesses),
      }),
  });
