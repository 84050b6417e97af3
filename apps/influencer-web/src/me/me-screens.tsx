import {
  Avatar,
  CreditChangeRow,
  dateTime,
  type Destinations,
  entriesOf,
  Facts,
  Imprint,
  Inbox,
  LanguageSwitch,
  Loaded,
  money,
  nameOf,
  Panel,
  phoneText,
  platform,
  Row,
  Rows,
  SignOut,
  StandingFigures,
  t,
  Tag,
  useFilters,
  useMe,
} from '@tandian/ui';
import { Balance, PhoneReminder, walletTabs } from '@tandian/ui/customer';
import { BadgeCheck, ChevronRight, Radio, Settings, Wallet } from 'lucide-react';
import type { ReactNode } from 'react';
import { api } from '../api';
import { Screen, Segments } from '../elements/screen';

const entries = [
  { path: '/wallet', name: t('Wallet', '钱包'), icon: Wallet },
  { path: '/channels', name: t('My channels', '达人账号'), icon: Radio },
  { path: '/credit', name: t('Credit', '信用'), icon: BadgeCheck },
  { path: '/settings', name: t('Profile and security', '资料与安全'), icon: Settings },
];

function Earnings(): ReactNode {
  return (
    <Panel title={t('The last 30 days', '近 30 天')}>
      <Loaded from={api.useOne('/reports/summary')}>
        {({ totals, days }) => {
          const best = Math.max(1, ...days.map(({ earnings }) => earnings.amount));
          return (
            <>
              <Facts
                look="figures"
                of={[
                  [t('Earned', '收入'), money(totals.earnings)],
                  [t('Tasks completed', '完成任务'), totals.completedTasks],
                ]}
              />
              <div className="earnings" role="img" aria-label={t('Earnings by day', '每日收入')}>
                {days.map(({ date, earnings }) => (
                  <i
                    key={date}
                    title={`${date} ${money(earnings)}`}
                    style={{ height: `${(earnings.amount / best) * 100}%` }}
                  />
                ))}
              </div>
            </>
          );
        }}
      </Loaded>
    </Panel>
  );
}

export function MeScreen(): ReactNode {
  const me = useMe();
  return (
    <Screen title={t('Me', '我的')} extra={<LanguageSwitch />}>
      <div className="portrait">
        <Row
          lead={<Avatar of={me} />}
          title={<h2 className="headline">{nameOf(me)}</h2>}
          detail={phoneText(me.phone) ?? me.email}
        >
          {platform().mode === 'sandbox' && <Tag tone="waiting">{t('Sandbox', '沙箱')}</Tag>}
        </Row>
      </div>
      <PhoneReminder />
      <Earnings />
      <Panel>
        {entries.map((entry) => (
          <Row
            key={entry.path}
            to={entry.path}
            lead={<entry.icon aria-hidden size={20} />}
            title={entry.name}
          >
            <ChevronRight aria-hidden size={18} />
          </Row>
        ))}
      </Panel>
      <SignOut />
      <Imprint />
    </Screen>
  );
}

export function CreditScreen(): ReactNode {
  const { minCredit, maxCredit } = platform().rules;
  return (
    <Screen title={t('Credit', '信用')} parent="/me">
      <Panel>
        <Loaded from={api.useOne('/standing')}>
          {(standing) => (
            <div className="stack">
              <StandingFigures of={standing} />
              <small>
                {t(
                  `You need ${minCredit} of ${maxCredit} to claim an offer. Completed tasks raise it; giving up, missed deadlines and early take-downs lower it. `,
                  `满分 ${maxCredit}，不低于 ${minCredit} 才能领取招募。完成任务加分；放弃、超时、提前下架扣分。`,
                )}
                {standing.recoversAt &&
                  t(
                    `It next recovers on ${dateTime(standing.recoversAt)}.`,
                    `下次恢复：${dateTime(standing.recoversAt)}。`,
                  )}
              </small>
            </div>
          )}
        </Loaded>
      </Panel>
      <Panel title={t('Changes', '变动记录')}>
        <Rows
          from={api.useList('/credit-changes')}
          empty={t('Your credit has not changed.', '暂无变动。')}
        >
          {(change) => (
            <CreditChangeRow
              change={change}
              to={change.taskId ? `/tasks/${change.taskId}` : undefined}
            />
          )}
        </Rows>
      </Panel>
    </Screen>
  );
}

export function WalletScreen(): ReactNode {
  const [{ tab = 'entries' }, filter] = useFilters<{ tab: keyof typeof walletTabs }>();
  const tabs = entriesOf<typeof tab, readonly [string, ReactNode]>(walletTabs);
  return (
    <Screen title={t('Wallet', '钱包')} parent="/me">
      <Balance />
      <Segments
        options={tabs.map(([key, [name]]) => [key, name])}
        value={tab}
        onChange={(tab) => filter({ tab })}
      />
      {tabs.find(([key]) => key === tab)?.[1][1]}
    </Screen>
  );
}

const destinations: Destinations = {
  offer: '/offers/:id',
  task: '/tasks/:id',
  channel: '/channels',
  credit: '/credit',
  wallet: '/wallet',
  withdrawal: '/wallet?tab=withdrawals',
  account: '/settings',
};

export function InboxScreen(): ReactNode {
  return (
    <Screen title={t('Inbox', '消息')}>
      <Inbox destinations={destinations} />
    </Screen>
  );
}
