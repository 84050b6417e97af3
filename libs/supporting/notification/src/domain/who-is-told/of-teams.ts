import type { AccountId } from '@tandian/kernel';
import type { NoticeKind } from '../notices';
import { type Policy, tellMerchant, type Told, toMerchant } from './told';

type MemberNews = Record<'merchantId' | 'memberId', AccountId> & { role: string };

const toMember: Policy<MemberNews> = ({ merchantId, memberId, role }) => {
  const kind: NoticeKind = role === 'manager' ? 'made_manager' : 'made_accountant';
  return [
    { to: { accountId: memberId, party: 'merchant', merchantId }, kind, ownerId: merchantId },
  ];
};

/** Those that outlast a membership name nobody, so that no name outlasts a deleted account. */
export const ofTeams = {
  memberAdded: toMember,
  roleChanged: toMember,
  memberRemoved: (it: MemberNews): Told[] => tellMerchant(it.memberId, 'removed_from_team'),
  memberLeft: toMerchant('member_left'),
};
