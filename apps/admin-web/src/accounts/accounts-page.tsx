import {
  Avatar,
  count,
  dateTime,
  type Dto,
  nameOf,
  phoneText,
  platformNames,
  roleNames,
  Status,
  statusNames,
  t,
  useFilters,
} from '@tandian/ui';
import {
  type Column,
  createdTitle,
  ListTable,
  nothingFound,
  Page,
  PageTabs,
  SearchFilter,
  SelectFilter,
  StatusFilter,
  statusTitle,
} from '@tandian/ui/desktop';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api } from '../api';
import { AccountLink } from '../records/case-frame';

type Account = Dto['Account'];

export const accountsLink = ['/accounts', t('Accounts', '账号')] as const;

export const rolesOf = ({ roles }: Account): string =>
  roles.map((role) => roleNames[role]).join(t(', ', '、'));

export const accountColumns: Column<Account>[] = [
  [
    t('Name', '昵称'),
    (account) => (
      <Link className="with-picture" to={`/accounts/${account.id}`}>
        <Avatar of={account} />
        {nameOf(account)}
      </Link>
    ),
  ],
  [
    t('Contact', '联系方式'),
    ({ phone, email }) => [phoneText(phone), email].filter(Boolean).join(' · '),
  ],
  [t('Roles', '角色'), rolesOf],
  [statusTitle, ({ status }) => <Status is={status} />],
];

function Accounts(): ReactNode {
  const [{ q, status, role }] = useFilters<{
    q: string;
    status: Account['status'];
    role: keyof typeof roleNames;
  }>();
  return (
    <ListTable
      from={api.useList('/accounts', { query: { q, status, role } })}
      filters={
        <>
          <SearchFilter label={t('Phone, e-mail or name', '手机号、邮箱或昵称')} />
          <SelectFilter name="role" label={t('Role', '角色')} options={roleNames} />
          <StatusFilter options={statusNames(['active', 'suspended', 'deleted'])} />
        </>
      }
      columns={[...accountColumns, [createdTitle, ({ createdAt }) => dateTime(createdAt)]]}
      empty={nothingFound}
    />
  );
}

export function ChannelTable({ accountId }: { accountId?: string }): ReactNode {
  const [{ status }] = useFilters<Dto['Channel']>();
  return (
    <ListTable
      from={api.useList('/channels', { query: { status, accountId } })}
      filters={
        <StatusFilter options={statusNames(['in_review', 'approved', 'rejected', 'removed'])} />
      }
      empty={nothingFound}
      columns={[
        [
          t('Platform', '平台'),
          ({ id, platform }) => <Link to={`/channels/${id}`}>{platformNames[platform]}</Link>,
        ],
        [t('Influencer', '达人'), (channel) => <AccountLink id={channel.accountId} />],
        [t('Followers', '粉丝数'), ({ followers }) => count(followers), 'right'],
        [statusTitle, ({ status }) => <Status is={status} />],
      ]}
    />
  );
}

export function AccountsPage(): ReactNode {
  return (
    <Page title={accountsLink[1]}>
      <PageTabs
        tabs={{
          accounts: [t('All accounts', '全部账号'), <Accounts />],
          channels: [t('Channels', '达人账号'), <ChannelTable />],
        }}
      />
    </Page>
  );
}
