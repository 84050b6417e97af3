import {
  Actions,
  ConfirmedAction,
  dayAndTime,
  type Dto,
  Form,
  money,
  MoneyField,
  nameOf,
  Notice,
  NumberField,
  Panel,
  parseMoney,
  Row,
  Rows,
  Status,
  t,
} from '@tandian/ui';
import { Page } from '@tandian/ui/desktop';
import { type ReactNode, useState } from 'react';
import { api } from '../api';

export const tillTitle = t('Customers’ codes', '顾客口令');

const influencerOf = ({ nickname }: Dto['Redemption']): string => nameOf({ nickname });

function Entry({ of }: { of: Dto['Redemption'] }): ReactNode {
  const { id, bill, status, storeName, enteredAt } = of;
  return (
    <Row
      title={`${money(bill)} · ${influencerOf(of)}`}
      detail={`${dayAndTime(enteredAt)} · ${storeName}`}
    >
      {status === 'undone' && <Status is={status} />}
      <Actions
        of={of}
        offer={{
          undo: (
            <ConfirmedAction
              look="quiet"
              label={t('Undo', '撤销')}
              explanation={t(
                `The bill of ${money(bill)} no longer counts. If only the amount was wrong, enter it again.`,
                `这笔 ${money(bill)} 的记录将不再计入。如果只是金额输错了，撤销后重新记录即可。`,
              )}
              run={() => api.post('/redemptions/{id}/undo', { id })}
            />
          ),
        }}
      />
    </Row>
  );
}

export function TillPage(): ReactNode {
  const [countedId, setCountedId] = useState<string>();
  const entries = api.useList('/redemptions', { query: { limit: 10 } });
  const counted = entries.data?.find(({ id, status }) => id === countedId && status === 'counted');

  async function redeem({ code, bill }: Record<'code' | 'bill', string>): Promise<void> {
    setCountedId(undefined);
    setCountedId(
      (await api.post('/redemptions', { body: { code, bill: parseMoney(bill, 'bill') } })).id,
    );
  }

  return (
    <Page title={tillTitle}>
      <div className="columns">
        <div className="stack check-in">
          {counted && (
            <Notice
              tone="good"
              title={t(
                `Give the customer: ${counted.customerOffer}`,
                `请给顾客：${counted.customerOffer}`,
              )}
            >
              {t(
                `A bill of ${money(counted.bill)} is counted for ${influencerOf(counted)}.`,
                `已记录 ${money(counted.bill)}，来自达人 ${influencerOf(counted)}。`,
              )}
            </Notice>
          )}
          <Panel>
            <Form
              clearsWhenSent
              initial={{ code: '', bill: '' }}
              submitLabel={t('Count this customer', '记一笔')}
              submit={redeem}
            >
              {(field) => (
                <>
                  <NumberField
                    {...field('code')}
                    required
                    label={t('The code that the customer says', '顾客报的优惠口令')}
                    hint={t('Six digits, from an influencer’s post.', '6 位数字，来自达人的作品。')}
                  />
                  <MoneyField {...field('bill')} label={t('Their bill', '消费金额')} />
                </>
              )}
            </Form>
          </Panel>
        </div>
        <Panel title={t('Latest entries', '最近记录')}>
          <Rows
            from={entries}
            empty={t('No customer has quoted a code yet.', '还没有顾客报过口令。')}
          >
            {(entry) => <Entry of={entry} />}
          </Rows>
        </Panel>
      </div>
    </Page>
  );
}
