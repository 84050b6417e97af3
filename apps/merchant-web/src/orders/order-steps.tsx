import {
  dateTime,
  days,
  type Dto,
  FormAction,
  Notice,
  parseTime,
  reviewTime,
  t,
  TimeField,
  typedTime,
} from '@tandian/ui';
import type { ReactNode } from 'react';
import { Affordability } from './quote';

// What the pages of an order and of a campaign share.

const DAY_MS = 86_400_000;
const WEEK_MS = 7 * DAY_MS;

export const cancelExplanation = t(
  'Whatever you have paid for it is refunded in full.',
  '已支付的款项将全额退回余额。',
);

export const closeExplanation = t(
  'Unclaimed slots are refunded now, fee included. Running tasks go on.',
  '未领取的名额连同服务费立即退回，进行中的任务不受影响。',
);

/** Said in days, so that a mistyped year shows. */
function howMuchLonger(before: string, after: string): string | undefined {
  const more = Math.round((Date.parse(after) - Date.parse(before)) / DAY_MS);
  if (!(more > 0)) return undefined;
  return t(
    `That is ${days(more)} longer. You cannot shorten it again, but you can close it at any time.`,
    `将延长 ${days(more)}。延长后不能缩短，但可以随时关闭招募。`,
  );
}

export function Extend({
  claimBy,
  send,
}: {
  claimBy: string;
  send: (body: { claimBy: string }) => unknown;
}): ReactNode {
  return (
    <FormAction
      label={t('Extend', '延长报名')}
      explanation={t(
        `Influencers can claim until ${dateTime(claimBy)}. A later time costs nothing.`,
        `目前报名截止于 ${dateTime(claimBy)}，延长不收取费用。`,
      )}
      done={t('Extended', '已延长')}
      initial={{ claimBy: typedTime(new Date(Date.parse(claimBy) + WEEK_MS).toISOString()) }}
      submit={(typed) => send({ claimBy: parseTime(typed.claimBy, 'claimBy') })}
    >
      {(field, typed) => (
        <TimeField
          {...field('claimBy')}
          label={t('Claim by', '报名截止')}
          hint={howMuchLonger(typedTime(claimBy), typed.claimBy)}
        />
      )}
    </FormAction>
  );
}

export function WhatIsNext({
  of,
}: {
  of: Pick<Dto['Order'], 'status' | 'actions' | 'total' | 'endCause'>;
}): ReactNode {
  if (of.actions.includes('pay')) return <Affordability total={of.total} />;
  if (of.endCause === 'staff')
    return (
      <Notice>
        {t(
          'Our staff closed this, and its unclaimed slots are refunded. Support can tell you why.',
          '平台已关闭该招募，未领取的名额已退款。如需了解原因，请联系客服。',
        )}
      </Notice>
    );
  return (
    of.status === 'in_review' && (
      <Notice>
        {t('Influencers see it as soon as our staff approve it.', '平台审核通过后，达人即可看到。')}{' '}
        {reviewTime()}
      </Notice>
    )
  );
}
