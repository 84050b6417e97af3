import { refusal } from '@tandian/kernel';

export const TotpRequired = refusal('totp_required', 'unauthenticated', () => ({
  en: 'Enter the code from your authenticator app as well.',
  zh: '请同时输入身份验证器中的动态码。',
  field: 'totp',
}));

export const WrongTotp = refusal('wrong_totp', 'invalid', () => ({
  en: "The authenticator's code is wrong, or has been used.",
  zh: '动态码错误或已使用。',
  field: 'totp',
}));

export const TotpAlreadyEnrolled = refusal('totp_already_enrolled', 'conflict', () => ({
  en: 'This account has an authenticator. An admin can remove it by setting a new password.',
  zh: '该账号已绑定身份验证器。如需更换，请由管理员重置密码。',
}));

export interface Totp {
  readonly sealedSecret: string;
  /** Null until a first code has shown that the app has the secret. */
  readonly lastStep: number | null;
}

/** The time step that a typed code belongs to under this secret, if it belongs to a present one. */
export type TotpCheck = (sealedSecret: string) => number | null;

export const isEnrolled = (totp: Totp | null): boolean => totp !== null && totp.lastStep !== null;

/** Each code works once, so one that was seen over a shoulder is of no use. */
export function spendTotp(totp: Totp | null, check: TotpCheck | undefined): Totp {
  if (!check) throw TotpRequired();
  const step = totp && check(totp.sealedSecret);
  if (!totp || step === null || step <= (totp.lastStep ?? 0)) throw WrongTotp();
  return { ...totp, lastStep: step };
}
