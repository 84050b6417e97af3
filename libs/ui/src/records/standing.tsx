import type { ReactNode } from 'react';
import type { Dto } from '../api/audiences';
import { Facts, Row } from '../elements/layout';
import { money } from '../format/money';
import { dateTime } from '../format/time';
import { t } from '../language';
import { platform } from '../platform';
import { creditReasonNames, payoutNames } from '../words/names';
import { ratingOf } from './terms';

export function StandingFigures({ of }: { of: Dto['Standing'] }): ReactNode {
  return (
    <Facts
      look="figures"
      of={[
        [t('Credit', '信用分'), of.credit],
        [t('Running tasks', '进行中'), `${of.runningTasks} / ${platform().rules.maxRunningTasks}`],
        [t('Completed', '已完成'), of.completedTasks],
        [t('Rating', '评分'), of.rating.average === null ? '–' : ratingOf(of.rating)],
      ]}
    />
  );
}

export function CreditChangeRow({
  change,
  to,
  children,
}: {
  change: Dto['CreditChange'];
  to?: string;
  children?: ReactNode;
}): ReactNode {
  const { reason, note, createdAt, points, creditAfter } = change;
  return (
    <Row
      to={to}
      title={creditReasonNames[reason]}
      detail={[dateTime(createdAt), note].filter(Boolean).join(' · ')}
    >
      <b className={points < 0 ? 'urgent' : 'gain'}>{points > 0 ? `+${points}` : points}</b>
      <small>{t(`Credit ${creditAfter}`, `信用分 ${creditAfter}`)}</small>
      {children}
    </Row>
  );
}

export const payeeOf = ({ method, name, account, bank }: Dto['Payee']): string =>
  `${bank ?? payoutNames[method]} · ${name} · ${account}`;

export const statementOf = ({ opening, credits, debits, closing }: Dto['Statement']): string =>
  t(
    `Opening ${money(opening)} · in ${money(credits)} · out ${money(debits)} · closing ${money(closing)}`,
    `期初 ${money(opening)} · 收入 ${money(credits)} · 支出 ${money(debits)} · 期末 ${money(closing)}`,
  );
