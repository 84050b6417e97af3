import {
  Action,
  Actions,
  ChoiceField,
  dateTime,
  type Dto,
  FormAction,
  Loaded,
  money,
  MoneyField,
  Panel,
  parseMoney,
  phoneText,
  Row,
  Rows,
  Status,
  t,
  TextField,
  typedMoney,
} from '@tandian/ui';
import { BillingFigures, Buyer, invoiceKindNames, InvoicePdf } from '@tandian/ui/desktop';
import type { ReactNode } from 'react';
import { api } from '../api';

type Billing = Dto['Billing'];

function EditDetails({ of }: { of: Billing['details'] }): ReactNode {
  return (
    <FormAction
      look={of ? undefined : 'primary'}
      label={t('Billing details', '开票信息')}
      done={t('Saved', '已保存')}
      initial={{
        type: of?.type ?? 'company',
        name: of?.name ?? '',
        taxId: of?.taxId ?? '',
        address: of?.address ?? '',
        phone: phoneText(of?.phone ?? null) ?? '',
        bank: of?.bank ?? '',
        bankAccount: of?.bankAccount ?? '',
      }}
      submit={({ type, name, phone, ...ofCompany }) =>
        api.put('/billing/details', {
          body:
            type === 'company'
              ? { type, name, phone: phone.trim() || null, ...ofCompany }
              : { type, name },
        })
      }
    >
      {(field, { type }) => (
        <>
          <ChoiceField
            {...field('type')}
            label={t('For', '抬头类型')}
            options={{ company: t('A company', '企业'), individual: t('A person', '个人') }}
          />
          <TextField {...field('name')} required label={t('Made out to', '发票抬头')} />
          {type === 'company' && (
            <>
              <TextField
                {...field('taxId')}
                required
                label={t('Tax id', '税号')}
                hint={t('As on the business licence.', '即营业执照上的统一社会信用代码。')}
              />
              <TextField {...field('address')} label={t('Address', '地址')} />
              <TextField {...field('phone')} type="tel" label={t('Phone', '电话')} />
              <TextField {...field('bank')} label={t('Bank', '开户行')} />
              <TextField {...field('bankAccount')} label={t('Bank account', '银行账号')} />
            </>
          )}
        </>
      )}
    </FormAction>
  );
}

function RequestInvoice({ of: { invoiceable, details } }: { of: Billing }): ReactNode {
  return (
    <FormAction<{ amount: string; kind: Dto['Invoice']['kind']; remark: string }>
      look="primary"
      label={t('Ask for an invoice', '申请开票')}
      explanation={t(
        `It is made out to ${details?.name}. You are told when its PDF is here.`,
        `发票抬头为“${details?.name}”。开具后会通知你，可在此下载 PDF。`,
      )}
      done={t('Asked for', '已申请')}
      initial={{
        amount: typedMoney(invoiceable),
        kind: 'ordinary',
        remark: '',
      }}
      submit={({ amount, ...rest }) =>
        api.post('/invoices', { body: { amount: parseMoney(amount, 'amount'), ...rest } })
      }
    >
      {(field) => (
        <>
          <MoneyField
            {...field('amount')}
            label={t('Amount', '金额')}
            hint={t(`At most ${money(invoiceable)}.`, `最多 ${money(invoiceable)}。`)}
          />
          {details?.type === 'company' && (
            <ChoiceField
              {...field('kind')}
              label={t('Kind', '发票类型')}
              options={invoiceKindNames}
            />
          )}
          <TextField {...field('remark')} label={t('Remark', '备注')} />
        </>
      )}
    </FormAction>
  );
}

function Invoice({ of }: { of: Dto['Invoice'] }): ReactNode {
  const { id, amount, kind, buyer, number, note, status, createdAt } = of;
  return (
    <Row
      title={<b>{money(amount)}</b>}
      detail={
        <>
          {[`${invoiceKindNames[kind]} · ${dateTime(createdAt)}`, buyer?.name, note]
            .filter(Boolean)
            .join('\n')}{' '}
          {number && <code>{number}</code>}
        </>
      }
    >
      <Status is={status} of="invoice" />
      <InvoicePdf of={of} />
      <Actions
        of={of}
        offer={{
          cancel: (
            <Action
              label={t('Take back', '撤回')}
              run={() => api.post('/invoices/{id}/cancel', { id })}
            />
          ),
        }}
      />
    </Row>
  );
}

export function Invoices(): ReactNode {
  return (
    <>
      <Loaded from={api.useOne('/billing')}>
        {(billing) => (
          <Panel>
            <div className="stack">
              <BillingFigures of={billing} />
              <small>
                {t(
                  'What completed tasks have cost can be invoiced. Money in your balance or in escrow cannot, since it may still come back.',
                  '已完成任务的报酬和服务费可以开票。余额和托管中的款项仍可能退回，暂不能开票。',
                )}
              </small>
              {billing.details && <Buyer of={billing.details} />}
              <Actions
                of={billing}
                offer={{
                  edit: <EditDetails of={billing.details} />,
                  request_invoice: <RequestInvoice of={billing} />,
                }}
              />
            </div>
          </Panel>
        )}
      </Loaded>
      <Panel>
        <Rows from={api.useList('/invoices')} empty={t('No invoices yet.', '暂无发票。')}>
          {(invoice) => <Invoice of={invoice} />}
        </Rows>
      </Panel>
    </>
  );
}
