import {
  Actions,
  type Bound,
  dateTime,
  type Dto,
  Facts,
  FormAction,
  Loaded,
  money,
  NotedAction,
  Panel,
  Problem,
  Remark,
  Status,
  statusNames,
  t,
  TextField,
  useFilters,
} from '@tandian/ui';
import {
  actionsTitle,
  BillingFigures,
  Buyer,
  createdTitle,
  invoiceKindNames,
  InvoicePdf,
  ListTable,
  SelectFilter,
  statusTitle,
} from '@tandian/ui/desktop';
import { type ReactNode, useId } from 'react';
import { api } from '../api';
import { AccountLink } from '../records/case-frame';

type Invoice = Dto['Invoice'];

function PdfField({ onChange, error }: Bound<File | null>): ReactNode {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id} className="required">
        {t('The invoice’s PDF', '发票 PDF')}
      </label>
      <input
        id={id}
        type="file"
        accept="application/pdf"
        onChange={({ target }) => onChange(target.files?.[0] ?? null)}
      />
      <Remark error={error} />
    </div>
  );
}

function BillingOf({ accountId: id }: { accountId: string }): ReactNode {
  return (
    <Loaded from={api.useOne('/accounts/{id}/billing', { id })}>
      {(it) => <BillingFigures of={it} />}
    </Loaded>
  );
}

function Issue({ of }: { of: Invoice }): ReactNode {
  const { id, buyer, amount, kind, remark, merchantId } = of;
  return (
    <FormAction
      look="primary"
      label={t('Attach the invoice', '上传发票')}
      explanation={t(
        'Issue it in the tax office’s system with these details, and attach its PDF.',
        '请按以下信息在税务系统开具发票，再上传 PDF。',
      )}
      done={t('The merchant has been told', '已通知商家')}
      initial={{ number: '', pdf: null as File | null }}
      submit={({ number, pdf: body }) => {
        if (!body) throw Problem.inField('pdf', t('Choose the file.', '请选择文件。'));
        return api.post('/invoices/{id}/issue', { id, query: { number }, body });
      }}
    >
      {(field) => (
        <>
          <Facts
            of={[
              [t('Amount', '金额'), <b>{money(amount)}</b>],
              [t('Kind', '发票类型'), invoiceKindNames[kind]],
              [t('Remark', '备注'), remark],
            ]}
          />
          {buyer && <Buyer of={buyer} />}
          <Panel>
            <BillingOf accountId={merchantId} />
            <small>
              {t('This request is already counted under “Asked for”.', '本次申请已计入“开票中”。')}
            </small>
          </Panel>
          <TextField {...field('number')} required label={t('Invoice number', '发票号码')} />
          <PdfField {...field('pdf')} />
        </>
      )}
    </FormAction>
  );
}

const whichOf = ({ buyer, amount }: Invoice): string => `${buyer?.name ?? ''} ${money(amount)}`;

const decisions = (invoice: Invoice, { id } = invoice): Record<string, ReactNode> => ({
  issue: <Issue of={invoice} />,
  reject: (
    <NotedAction
      label={t('Refuse', '拒绝开票')}
      explanation={t(
        `${whichOf(invoice)}. The merchant reads your note, and can ask again.`,
        `${whichOf(invoice)}。商家会看到你的说明，并可重新申请。`,
      )}
      run={(body) => api.post('/invoices/{id}/reject', { id, body })}
    />
  ),
  void: (
    <NotedAction
      look="quiet"
      label={t('Void', '登记红冲')}
      explanation={t(
        `${whichOf(invoice)}. Cancel it in the tax office’s system first. Its amount can then be invoiced again.`,
        `${whichOf(invoice)}。请先在税务系统红冲。登记后，该金额可以重新申请开票。`,
      )}
      run={(body) => api.post('/invoices/{id}/void', { id, body })}
    />
  ),
});

const decided = statusNames<Invoice['status']>(
  ['issued', 'rejected', 'cancelled', 'voided'],
  'invoice',
);

/** Those that wait, oldest first, unless another status is chosen. */
export function Invoices(): ReactNode {
  const [{ status }] = useFilters<Invoice>();
  const waiting = api.useList('/invoice-queue', {}, { enabled: !status, pollSeconds: 20 });
  const others = api.useList('/invoices', { query: { status } }, { enabled: Boolean(status) });
  return (
    <ListTable
      from={status ? others : waiting}
      filters={<SelectFilter name="status" label={t('Waiting', '待开票')} options={decided} />}
      empty={
        status
          ? t('No invoices.', '暂无发票。')
          : t('No request is waiting.', '没有待处理的开票申请。')
      }
      columns={[
        [
          t('Made out to', '发票抬头'),
          ({ buyer, merchantId }) => (
            <>
              {buyer?.name}
              <small>
                <AccountLink id={merchantId} />
              </small>
            </>
          ),
        ],
        [t('Amount', '金额'), ({ amount }) => <b>{money(amount)}</b>, 'right'],
        [t('Kind', '发票类型'), ({ kind }) => invoiceKindNames[kind]],
        [createdTitle, ({ createdAt }) => dateTime(createdAt)],
        [
          statusTitle,
          ({ status, number, note }) => (
            <>
              <Status is={status} of="invoice" />
              <small>
                {number && <code>{number}</code>} {note}
              </small>
            </>
          ),
        ],
        [
          actionsTitle,
          (invoice) => (
            <div className="inline">
              <InvoicePdf of={invoice} />
              <Actions of={invoice} offer={decisions(invoice)} />
            </div>
          ),
        ],
      ]}
    />
  );
}
