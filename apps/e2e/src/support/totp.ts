import { TOTP } from 'otpauth';

/** Turns on a member of staff's authenticator, and answers with its code so many steps from then. */
export async function enrolTotp(staff) {
  const totp = new TOTP({ secret: (await staff.post('/me/totp')).secret });
  const enrolledAt = Date.now();
  const codeAt = (steps) => totp.generate({ timestamp: enrolledAt + steps * 30_000 });
  await staff.post('/me/totp/confirm', { totp: codeAt(0) });
  return codeAt;
}
