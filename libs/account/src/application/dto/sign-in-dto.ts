import { values } from '@tandian/contracts';
import { z } from 'zod';

export const totpDto = z
  .object({ secret: z.string(), uri: z.string().describe('To show as a QR code.') })
  .meta({ id: 'Totp' });

export const sentCodeDto = z
  .object({
    expiresAt: values.instant,
    sandboxCode: z.string().optional().describe('Only in the sandbox.'),
  })
  .meta({ id: 'SentCode' });
