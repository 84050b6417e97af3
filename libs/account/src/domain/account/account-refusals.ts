import { refusal, type Wording } from '@tandian/kernel';

/** The same for an unknown account and a wrong secret, so that sign-in does not tell who has one. */
export const WrongCredentials = refusal('wrong_credentials', 'unauthenticated', () => ({
  en: 'The code or password is wrong, or has expired.',
  zh: '验证码或密码错误，或已过期。',
}));

export const WrongPassword = refusal('wrong_password', 'invalid', () => ({
  en: 'The current password is wrong.',
  zh: '当前密码错误。',
  field: 'currentPassword',
}));

export const AccountSuspended = refusal(
  'account_suspended',
  'forbidden',
  (note: string | null) => ({
    en: `This account is suspended.${note ? ` The reason given is: ${note}` : ''}`,
    zh: `该账号已被停用。${note ? `原因：${note}` : ''}`,
    facts: { note },
  }),
);

export const PhoneAlreadyBound = refusal('phone_already_bound', 'conflict', () => ({
  en: 'This account already has a phone. Change it instead.',
  zh: '该账号已绑定手机号，请使用“更换手机号”。',
}));

export const PhoneTaken = refusal('phone_taken', 'conflict', () => ({
  en: 'Another account has this phone.',
  zh: '该手机号已被其他账号使用。',
  field: 'phone',
}));

export const EmailTaken = refusal('email_taken', 'conflict', () => ({
  en: 'An account already has this e-mail address.',
  zh: '该邮箱已注册。',
  field: 'email',
}));

export const NotOnOneself = refusal('not_on_oneself', 'conflict', () => ({
  en: 'Another admin has to do this to your account.',
  zh: '不能对自己的账号执行此操作，请由其他管理员处理。',
}));

const toEnd: Readonly<Record<string, Wording>> = {
  money: {
    en: 'Withdraw or give up your balance, and wait for any top-up, reward or withdrawal to end.',
    zh: '请提现或放弃余额，并等待进行中的充值、报酬和提现完成。',
  },
  orders: {
    en: 'Close your orders, and wait for their tasks to end.',
    zh: '请关闭订单，并等待其任务结束。',
  },
  tasks: { en: 'Finish or give up your tasks.', zh: '请完成或放弃进行中的任务。' },
};

export const OpenBusiness = refusal('open_business', 'conflict', (open: readonly string[]) => ({
  en: ['The account cannot be deleted yet.', ...open.map((it) => toEnd[it]?.en)].join(' '),
  zh: ['账号暂不能注销。', ...open.map((it) => toEnd[it]?.zh)].join(''),
  facts: { open },
}));
