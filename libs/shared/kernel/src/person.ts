import type { AccountId } from './ids';
import { refusal } from './refusal';

export const PhoneRequired = refusal('phone_required', 'forbidden', () => ({
  en: 'Bind a phone number to your account first.',
  zh: '请先绑定手机号。',
}));

/** All that most rules need to know of an account. */
export interface Person {
  readonly id: AccountId;
  readonly hasPhone: boolean;
}

export function assertHasPhone({ hasPhone }: Person): void {
  if (!hasPhone) throw PhoneRequired();
}

export const AccountDeleted = refusal('account_deleted', 'conflict', () => ({
  en: 'The account has been deleted.',
  zh: '该账号已注销。',
}));
