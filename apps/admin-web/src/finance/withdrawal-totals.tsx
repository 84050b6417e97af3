import { Facts, Loaded, Panel, t } from '@tandian/ui';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api } from '../api';
import { tallyOf } from './bulk-outcomes';

const stages = [
  ['requested', t('Waiting for approval', '等待审批')],
  ['approved', t('Waiting to be sent', '等待打款')],
  ['sent', t('Waiting for the result', '等待打款结果')],
] as const;

export function WithdrawalTotals(): ReactNode {
  return (
    <Panel>
      <Loaded from={api.useOne('/withdrawals/totals', {}, { pollSeconds: 20 })}>
        {(totals) => (
          <Facts
            look="figures"
            of={stages.map(([status, name]) => [
              name,
              <Link to={`/payments?status=${status}`}>{tallyOf(totals[status])}</Link>,
            ])}
          />
        )}
      </Loaded>
    </Panel>
  );
}
