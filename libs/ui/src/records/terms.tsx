import type { ReactNode } from 'react';
import type { Dto } from '../api/audiences';
import { Facts, Notice, OutsideLink } from '../elements/layout';
import { Gallery } from '../elements/picture';
import { money } from '../format/money';
import { count, roughly } from '../format/number';
import { dateTime, days } from '../format/time';
import { t } from '../language';
import { platform } from '../platform';
import {
  contentTypeNames,
  platformNames,
  reasonNames,
  type ReasonOf,
  selectionNames,
} from '../words/names';
import { partyOf, visitingHoursOf } from './booking';

type Agreed =
  | 'brief'
  | 'perk'
  | 'platform'
  | 'contentType'
  | 'selection'
  | 'draftReview'
  | 'checkInByCodeOnly'
  | 'visitingHours'
  | 'partySize'
  | 'draftReviewer'
  | 'referenceImageIds'
  | 'requiredTags'
  | 'customerOffer'
  | 'reward';
type Limits = 'minFollowers' | 'claimBy' | 'daysToVisit' | 'daysToPublish' | 'daysToKeep';

interface Rewarded {
  readonly reward: Dto['Money'];
  readonly rewardTiers?: Dto['Offer']['rewardTiers'];
  /** For an influencer who is signed in. */
  readonly ownReward?: Dto['Money'];
  /** Someone who cannot claim, as for want of a channel, has no tier yet. */
  readonly eligible?: boolean;
  readonly taskId?: string | null;
}

export function rewardOf({
  ownReward,
  reward,
  rewardTiers = [],
  eligible,
  taskId,
}: Rewarded): string {
  const [shown, highest] = [ownReward ?? reward, rewardTiers.at(-1)];
  if (highest && (!ownReward || (eligible === false && !taskId)))
    return `${money(reward)}–${money(highest.reward)}`;
  return shown.amount > 0 ? money(shown) : t('Perk only', '仅免费体验');
}

export const fromFollowers = (followers: number): string =>
  t(`From ${roughly(followers)} followers`, `${roughly(followers)} 粉丝起`);

export const tierFacts = ({ reward, rewardTiers = [] }: Rewarded): [string, string][] =>
  rewardTiers.length === 0
    ? []
    : [
        [t('Smaller channels', '基础档'), rewardOf({ reward })],
        ...rewardTiers.map((it): [string, string] => [
          fromFollowers(it.minFollowers),
          money(it.reward),
        ]),
      ];

/** What the post must carry, and what it should look like. */
export const briefFacts = (
  of: Pick<Dto['Order'], 'requiredTags' | 'referenceImageIds' | 'customerOffer'>,
): [string, ReactNode][] => [
  [t('Tags to use', '必带话题'), of.requiredTags.join(' ')],
  [
    t('Like these', '参考图片'),
    of.referenceImageIds.length > 0 && <Gallery ids={of.referenceImageIds} />,
  ],
  [t('For the audience', '粉丝福利'), of.customerOffer],
];

const draftReviews: Record<Dto['Order']['draftReviewer'], string> = {
  staff: t('Our staff review it before publishing', '发布前须由平台审核'),
  merchant: t('The merchant reviews it before publishing', '发布前须由商家审核'),
};

export const formatOf = (terms: Pick<Dto['Order'], 'platform' | 'contentType'>): string =>
  `${platformNames[terms.platform]} · ${contentTypeNames[terms.contentType]}`;

/** Of an order, an offer or a task. */
export function Terms({
  of,
}: {
  of: Pick<Dto['Order'], Agreed> & Partial<Pick<Dto['Order'], Limits>> & Rewarded;
}): ReactNode {
  const period = (length?: number): string | undefined => (length ? days(length) : undefined);
  return (
    <Facts
      of={[
        [t('Brief', '内容要求'), of.brief],
        ...briefFacts(of),
        [t('On the house', '免费体验'), of.perk],
        [t('Party', '到店人数'), partyOf(of)],
        [t('Visiting hours', '接待时段'), visitingHoursOf(of.visitingHours)],
        [t('Reward', '报酬'), rewardOf(of)],
        [t('Content', '内容形式'), formatOf(of)],
        [t('Followers', '粉丝要求'), of.minFollowers ? `≥ ${count(of.minFollowers)}` : null],
        [t('Selection', '选人方式'), selectionNames[of.selection]],
        [t('Draft', '草稿'), of.draftReview && draftReviews[of.draftReviewer]],
        [
          t('Check-in', '到店方式'),
          of.checkInByCodeOnly && t('A clerk must enter the code', '须由店员核销'),
        ],
        [t('Claim by', '报名截止'), of.claimBy && dateTime(of.claimBy)],
        [t('Visit within', '到店期限'), period(of.daysToVisit)],
        [t('Publish within', '发布期限'), period(of.daysToPublish)],
        [t('Keep it up for', '保留时长'), period(of.daysToKeep)],
      ]}
    />
  );
}

export function Rejection({
  of,
}: {
  of: { reason: ReasonOf; note: string | null } | null;
}): ReactNode {
  return (
    of && (
      <Notice tone="bad" title={reasonNames[of.reason]}>
        {of.note}
      </Notice>
    )
  );
}

/** Each map takes the coordinates of its own system, so nothing is converted. */
export function mapUrlOf({ lat, lng, system }: Dto['Location']): string {
  if (system === 'bd09')
    return `https://api.map.baidu.com/marker?location=${lat},${lng}&output=html&src=tandian`;
  if (system === 'wgs84' && platform().country !== 'CN')
    return `https://www.openstreetmap.org/?mlat=${lat}&mlon=${lng}&zoom=17`;
  const coordinate = system === 'gcj02' ? 'gaode' : 'wgs84';
  return `https://uri.amap.com/marker?position=${lng},${lat}&coordinate=${coordinate}`;
}

export function Address({
  of,
}: {
  of: Pick<Dto['Venue'], 'city' | 'address' | 'location'>;
}): ReactNode {
  return (
    <>
      {of.city} {of.address} ·{' '}
      <OutsideLink to={mapUrlOf(of.location)}>{t('Map', '地图')}</OutsideLink>
    </>
  );
}

export const ratingOf = ({ average, count }: Dto['AverageRating']): string =>
  average === null ? t('Not rated yet', '暂无评分') : `★ ${average.toFixed(1)} (${count})`;
