import type { Application } from '@tandian/composition';
import { hasDemo, personas } from '@tandian/demo';
import type { WebClient } from '@tandian/http';
import type { Party, Role, Wording } from '@tandian/kernel';

const introductions: Record<Party, Pick<WebClient, 'title' | 'pitch'>> = {
  merchant: {
    title: { en: 'Merchant portal', zh: '商家中心' },
    pitch: {
      en: 'Enter your stores, order visits, check influencers in, and see what their posts achieved.',
      zh: '录入门店，发布探店订单，核销到店，查看内容效果。',
    },
  },
  influencer: {
    title: { en: 'Influencer app', zh: '达人端' },
    pitch: {
      en: 'Find offers nearby, visit, publish and get paid. Made for a phone.',
      zh: '发现附近的招募，到店体验，发布内容，领取报酬。为手机设计。',
    },
  },
  staff: {
    title: { en: 'Review console', zh: '审核后台' },
    pitch: {
      en: 'Work through the review queues, settle disputes, and keep the books.',
      zh: '处理审核队列，裁决争议，管理资金与账目。',
    },
  },
};

const roleTitles: Record<Role, Wording> = {
  merchant: { en: 'merchant', zh: '商家' },
  influencer: { en: 'influencer', zh: '达人' },
  admin: { en: 'admin', zh: '管理员' },
  reviewer: { en: 'reviewer', zh: '审核员' },
  finance: { en: 'accountant', zh: '财务' },
  support: { en: 'support agent', zh: '客服' },
};

export const webClientOf = (
  { platform, marketplace }: Application,
  party: Party,
  name: string,
): WebClient => ({
  name,
  ...introductions[party],
  brand: marketplace.getBrand,
  tilesUrl: party === 'influencer' ? undefined : platform.settings.maps.tiles?.url,
  demoRoles: async () =>
    (await hasDemo(platform))
      ? [...new Set(personas.filter((it) => it.party === party).map(({ role }) => role))].map(
          (role) => ({ role, title: roleTitles[role] }),
        )
      : [],
});
