import type { AccountId } from '@tandian/kernel';
import { tellInfluencer, toEveryRole, type Told } from './told';

export const ofAccounts = {
  accessGranted: ({
    accountId: staffId,
    how,
  }: {
    accountId: AccountId;
    how: 'added' | 'roles' | 'password';
  }): Told[] => [{ to: 'admins', kind: `staff_${how}`, staffId }],
  phoneChanged: toEveryRole('phone_changed'),
  suspended: toEveryRole('account_suspended'),
  reinstated: toEveryRole('account_reinstated'),
};

type ChannelNews = { accountId: AccountId };

export const ofChannels = {
  approved: (it: ChannelNews & { followers: number }): Told[] =>
    tellInfluencer(it.accountId, 'channel_approved', { count: it.followers }),
  rejected: (it: ChannelNews): Told[] => tellInfluencer(it.accountId, 'channel_rejected'),
  revoked: (it: ChannelNews): Told[] => tellInfluencer(it.accountId, 'channel_revoked'),
};
