import {
  Brand,
  Button,
  dateTime,
  type Dto,
  Facts,
  Loaded,
  money,
  Panel,
  t,
  useRecordId,
} from '@tandian/ui';
import { Page } from '@tandian/ui/desktop';
import type { ReactNode } from 'react';
import { api } from '../api';
import { providerName } from './top-up';

interface ReceiptProps {
  readonly title: string;
  readonly of: Pick<Dto['TopUpReceipt'], 'number' | 'payer' | 'paidAt'>;
  readonly lines: [label: string, value: ReactNode][];
}

function Receipt({ title, of: { number, payer, paidAt }, lines }: ReceiptProps): ReactNode {
  return (
    <Page
      title={t('Receipt', '收据')}
      parent={['/wallet', t('Wallet', '钱包')]}
      extra={
        <Button look="primary" onClick={() => window.print()}>
          {t('Print', '打印')}
        </Button>
      }
    >
      <div className="narrow receipt">
        <Panel>
          <div className="stack">
            <Brand client={title} />
            <Facts
              of={[
                [t('No.', '编号'), <code>{number}</code>],
                [t('Payer', '付款方'), payer.name],
                [t('Tax id', '税号'), payer.taxId && <code>{payer.taxId}</code>],
                [t('Paid', '支付时间'), dateTime(paidAt)],
                ...lines,
              ]}
            />
            <small>
              {t(
                'This receipt is not an invoice.',
                '本收据不是发票。如需发票，请在钱包的“发票”中申请。',
              )}
            </small>
          </div>
        </Panel>
      </div>
    </Page>
  );
}

const amountLabel = t('Amount', '金额');

export function TopUpReceiptPage(): ReactNode {
  return (
    <Loaded from={api.useOne('/receipts/top-ups/{id}', { id: useRecordId() })}>
      {({ method, reference, amount, reversed, ...receipt }) => (
        <Receipt
          title={t('Receipt for a top-up', '充值收据')}
          of={receipt}
          lines={[
            [t('Paid with', '支付方式'), providerName(method)],
            [t('Reference', '流水号'), reference && <code>{reference}</code>],
            [amountLabel, <b>{money(amount)}</b>],
            [
              t('Refunded or charged back since', '此后退款或拒付'),
              reversed.amount > 0 && money(reversed),
            ],
          ]}
        />
      )}
    </Loaded>
  );
}

export function OrderReceiptPage(): ReactNode {
  return (
    <Loaded from={api.useOne('/receipts/orders/{id}', { id: useRecordId() })}>
      {(receipt) => (
        <Receipt
          title={t('Receipt for an order', '订单收据')}
          of={receipt}
          lines={[
            [t('Order', '订单'), receipt.title],
            [t('Store', '门店'), receipt.storeName],
            [t('Slots', '名额'), receipt.slots],
            [amountLabel, <b>{money(receipt.paid)}</b>],
            [t('Paid out as rewards', '已付报酬'), money(receipt.rewards)],
            [t('Fees', '服务费'), money(receipt.fees)],
            [t('Refunded', '已退款'), money(receipt.refunded)],
            [t('Still in escrow', '托管中'), money(receipt.inEscrow)],
          ]}
        />
      )}
    </Loaded>
  );
}
