import { Columns, Loaded, RecordNumber, Status, useRecordId } from '@tandian/ui';
import { Page } from '@tandian/ui/desktop';
import type { ReactNode } from 'react';
import { accountName } from '../accounts/account-name';
import { api } from '../api';
import { EntriesOf, TopUpsOf, WithdrawalsOf } from './money-history';
import { moneyTitle } from './money-link';
import { MoneyNow } from './money-now';

/** Answers a customer who asks where their money is. Nothing can be changed from here. */
export function MoneyPage(): ReactNode {
  const id = useRecordId();
  const overview = api.useOne('/accounts/{id}/money', { id }, { pollSeconds: 20 });
  return (
    <Loaded from={api.useOne('/accounts/{id}', { id })}>
      {(account) => (
        <Page
          title={moneyTitle}
          parent={[`/accounts/${id}`, accountName(account)]}
          status={
            <>
              <Status is={account.status} />
              <RecordNumber id={id} />
            </>
          }
        >
          <Loaded from={overview}>{(it) => <MoneyNow of={it} roles={account.roles} />}</Loaded>
          <Columns>
            <>
              <WithdrawalsOf id={id} />
              {account.roles.includes('merchant') && <TopUpsOf id={id} />}
            </>
            <>
              {account.roles.includes('merchant') && <EntriesOf id={id} role="merchant" />}
              {account.roles.includes('influencer') && <EntriesOf id={id} role="influencer" />}
            </>
          </Columns>
        </Page>
      )}
    </Loaded>
  );
}
