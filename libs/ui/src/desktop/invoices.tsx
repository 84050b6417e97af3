import type { ReactNode } from 'react';
import { desktopApi, type Dto } from '../api/audiences';
import { Facts } from '../elements/layout';
import { money } from '../format/money';
import { phoneText } from '../format/phone';
import { Action } from '../forms/action';
import { t } from '../language';

type Invoice = Dto['Invoice'];

export const invoiceKindNames: Record<Invoice['kind'], string> = {
  ordinary: t('Ordinary', '普通发票'),
  special: t('Special VAT', '专用发票'),
};

export function Buyer({ of }: { of: Dto['BillingDetails'] }): ReactNode {
  return (
    <Facts
      of={[
        [t('Made out to', '发票抬头'), of.name],
        [t('Tax id', '税号'), of.taxId && <code>{of.taxId}</code>],
        [t('Address', '地址'), of.address],
        [t('Phone', '电话'), of.phone && phoneText(of.phone)],
        [t('Bank', '开户行'), of.bank],
        [t('Bank account', '银行账号'), of.bankAccount && <code>{of.bankAccount}</code>],
      ]}
    />
  );
}

export function BillingFigures({ of }: { of: Dto['Billing'] }): ReactNode {
  return (
    <Facts
      look="figures"
      of={[
        [t('Can be invoiced', '可开票金额'), money(of.invoiceable)],
        [t('Spent', '已花费'), money(of.spent)],
        [t('Asked for', '开票中'), money(of.requested)],
        [t('Invoiced', '已开票'), money(of.issued)],
        [
          t('Taken back, and not made good', '被撤回且未补足'),
          of.unpaid.amount > 0 && money(of.unpaid),
        ],
      ]}
    />
  );
}

export function InvoicePdf({ of: { id, number } }: { of: Invoice }): ReactNode {
  return (
    number && (
      <Action
        changesNothing
        look="quiet"
        label="↓ PDF"
        run={() => desktopApi.download('/invoices/{id}/pdf', { id })}
      />
    )
  );
}
