import type { Wording } from './language';
import type { Role, TeamRole } from './viewer';

/** What a role is called, on a screen and in a refusal. */
export const roleWordings: Readonly<Record<Role, Wording>> = {
  merchant: { en: 'Merchant', zh: '商家' },
  influencer: { en: 'Influencer', zh: '达人' },
  reviewer: { en: 'Reviewer', zh: '审核员' },
  finance: { en: 'Finance', zh: '财务' },
  admin: { en: 'Admin', zh: '管理员' },
  support: { en: 'Support', zh: '客服' },
};

export const teamRoleWordings: Readonly<Record<TeamRole, Wording>> = {
  manager: { en: 'Manager', zh: '运营' },
  accountant: { en: 'Accountant', zh: '会计' },
};
