import { recordNumber } from '@tandian/kernel';
import { t } from '@tandian/ui';
import type { ReactNode } from 'react';
import { accountName } from '../accounts/account-name';
import { api } from '../api';

const names: Readonly<Record<string, string>> = {
  'wallet:merchant': t('Merchant wallet', '商家钱包'),
  'wallet:influencer': t('Influencer wallet', '达人钱包'),
  escrow: t('Order escrow', '订单托管款'),
  withdrawal: t('Being withdrawn', '提现中'),
  'platform:fees': t('Service fees', '平台服务费'),
  'platform:debts': t('Debts', '用户欠款'),
  'platform:losses': t('Debts written off', '坏账损失'),
  'platform:adjustments': t('Adjustments', '调账'),
  'platform:forfeits': t('Balances given up', '用户放弃的余额'),
  'platform:receipts': t('Received', '收款'),
  'platform:provider_fees': t('Providers’ fees', '渠道手续费'),
  'platform:payouts': t('Paid out', '打款'),
};

const channels: Readonly<Record<string, string>> = {
  alipay: t('Alipay', '支付宝'),
  stripe: 'Stripe',
  bank: t('Bank', '银行'),
  sandbox: t('Sandbox', '沙箱'),
};

export const channelName = (provider: string): string => channels[provider] ?? provider;

/** The accounts that belong to no one person or record. */
export const platformAccounts: Readonly<Record<string, string>> = Object.fromEntries(
  ['fees', 'losses', 'adjustments', 'forfeits'].map((it) => [
    `platform:${it}`,
    names[`platform:${it}`] ?? it,
  ]),
);

function HolderName({ id }: { id: string }): ReactNode {
  const { data: account } = api.useOne('/accounts/{id}', { id });
  return account ? accountName(account) : recordNumber(id);
}

/** In words, for a name such as `wallet:influencer:<id>` or `platform:receipts:alipay`. */
export function LedgerAccountName({ of: account }: { of: string }): ReactNode {
  if (names[account]) return names[account];
  const [, group = '', rest = ''] = /^(.*):([^:]*)$/.exec(account) ?? [];
  if (!names[group]) return account;
  if (!/^[0-9a-f-]{36}$/.test(rest)) return `${names[group]} · ${channelName(rest)}`;
  const isOfRecord = group === 'escrow' || group === 'withdrawal';
  return (
    <>
      {names[group]} · {isOfRecord ? recordNumber(rest) : <HolderName id={rest} />}
    </>
  );
}
