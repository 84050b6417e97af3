import { refusal } from '@tandian/kernel';

export const AlreadyAMember = refusal('already_a_member', 'conflict', () => ({
  en: 'This person is on the team already. Change their role instead.',
  zh: '该用户已是团队成员，如需调整请修改其角色。',
  field: 'phone',
}));

export const OwnerAsMember = refusal('owner_as_member', 'invalid', () => ({
  en: 'This is your own phone. As the owner you can do everything already.',
  zh: '这是你本人的手机号，店主已拥有全部权限。',
  field: 'phone',
}));

export const TooManyMembers = refusal('too_many_members', 'conflict', (most: number) => ({
  en: `A team can have at most ${most} members.`,
  zh: `团队最多可添加 ${most} 名成员。`,
}));

/** The same whether or not there is such a business, so that it tells nothing of an id. */
export const NotAMember = refusal('not_a_member', 'forbidden', () => ({
  en: "You are not on this business's team, or no longer are.",
  zh: '你不是该商家的团队成员，或已被移出团队。',
}));

export const BusinessSuspended = refusal('business_suspended', 'forbidden', () => ({
  en: "The owner's account is suspended, so nobody can act for this business.",
  zh: '店主的账号已被停用，暂时无法代该商家操作。',
}));
