import { t } from '@tandian/ui';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useMay } from '../duties';

export const moneyTitle = t('Where the money is', '资金去向');

export function MoneyLink({ accountId }: { accountId: string }): ReactNode {
  const may = useMay();
  if (!may('finance') && !may('support')) return null;
  return <Link to={`/accounts/${accountId}/money`}>{moneyTitle}</Link>;
}
