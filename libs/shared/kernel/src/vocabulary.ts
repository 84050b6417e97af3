import type { Wording } from './language';

export const categories = [
  'food',
  'drinks',
  'beauty',
  'fitness',
  'leisure',
  'hotel',
  'retail',
  'family',
  'education',
  'pets',
  'other',
] as const;
export type Category = (typeof categories)[number];

export const platforms = [
  'douyin',
  'xiaohongshu',
  'kuaishou',
  'bilibili',
  'weibo',
  'wechat_article',
  'wechat_channels',
  'dianping',
  'tiktok',
  'instagram',
  'youtube',
] as const;
export type ContentPlatform = (typeof platforms)[number];

export const contentTypes = ['video', 'post', 'live'] as const;
export type ContentType = (typeof contentTypes)[number];

export const selectionModes = ['first_come', 'merchant_picks', 'platform_picks'] as const;
export type SelectionMode = (typeof selectionModes)[number];

/** Why staff said no: a coded reason for programs and reports, and a note for the person. */
export interface Rejection<Reason extends string> {
  readonly reason: Reason;
  readonly note: string | null;
}

export const platformNames: Readonly<Record<ContentPlatform, Wording>> = {
  douyin: { en: 'Douyin', zh: '抖音' },
  xiaohongshu: { en: 'Xiaohongshu', zh: '小红书' },
  kuaishou: { en: 'Kuaishou', zh: '快手' },
  bilibili: { en: 'Bilibili', zh: '哔哩哔哩' },
  weibo: { en: 'Weibo', zh: '微博' },
  wechat_article: { en: 'WeChat Official Accounts', zh: '微信公众号' },
  wechat_channels: { en: 'WeChat Channels', zh: '微信视频号' },
  dianping: { en: 'Dianping', zh: '大众点评' },
  tiktok: { en: 'TikTok', zh: 'TikTok' },
  instagram: { en: 'Instagram', zh: 'Instagram' },
  youtube: { en: 'YouTube', zh: 'YouTube' },
};

export const categoryNames: Readonly<Record<Category, Wording>> = {
  food: { en: 'Food', zh: '美食' },
  drinks: { en: 'Drinks', zh: '饮品' },
  beauty: { en: 'Beauty', zh: '丽人' },
  fitness: { en: 'Fitness', zh: '运动' },
  leisure: { en: 'Leisure', zh: '休闲' },
  hotel: { en: 'Hotels', zh: '酒店' },
  retail: { en: 'Shopping', zh: '购物' },
  family: { en: 'Family', zh: '亲子' },
  education: { en: 'Education', zh: '教育' },
  pets: { en: 'Pets', zh: '宠物' },
  other: { en: 'Other', zh: '其他' },
};

export const draftReviewers = ['staff', 'merchant'] as const;
export type DraftReviewer = (typeof draftReviewers)[number];
