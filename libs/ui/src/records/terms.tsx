import type { ReactNode } from 'react';
import type { Dto } from '../api/audiences';
import { Facts, Notice, OutsideLink } from '../elements/layout';
import { money } from '../format/money';
import { count } from '../format/number';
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
  | 'reward';
type Limits = 'minFollowers' | 'claimBy' | 'daysToVisit' | 'daysToPublish' | 'daysToKeep';

export const rewardOf = ({ reward }: Pick<Dto['Order'], 'reward'>): string =>
  reward.amount > 0 ? money(reward) : t('Perk only', '仅免费体验');

export const formatOf = (terms: Pick<Dto['Order'], 'platform' | 'contentType'>): string =>
  `${platformNames[terms.platform]} · ${contentTypeNames[terms.contentType]}`;

/** Of an order, an offer or a task. */
export function Terms({
  of,
}: {
  of: Pick<Dto['Order'], Agreed> & Partial<Pick<Dto['Order'], Limits>>;
}): ReactNode {
  const period = (length?: number): string | undefined => (length ? days(length) : undefined);
  return (
    <Facts
      of={[
        [t('Brief', '内容要求'), of.brief],
        [t('On the house', '免费体验'), of.perk],
        [t('Party', '到店人数'), partyOf(of)],
        [t('Visiting hours', '接待时段'), visitingHoursOf(of.visitingHours)],
        [t('Reward', '报酬'), rewardOf(of)],
        [t('Content', '内容形式'), formatOf(of)],
        [t('Followers', '粉丝要求'), of.minFollowers ? `≥ ${count(of.minFollowers)}` : null],
        [t('Selection', '选人方式'), selectionNames[of.selection]],
        [
          t('Draft', '草稿'),
          of.draftReview && t('Our staff review it before publishing', '发布前须由平台审核'),
        ],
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
