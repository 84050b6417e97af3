import {
  type AccountId,
  type ActionOf,
  Aggregate,
  assertWithin,
  type Id,
  isStaffOr,
  LifeCycle,
  type Money,
  newId,
  refusal,
  type Repository,
  type Viewer,
} from '@tandian/kernel';
import { type Allowance, invoiceable, MoreThanInvoiceable } from './allowance';
import { BillingDetailsRequired, type BillingProfile } from './billing-profile';
import type { Buyer } from './buyer';
import type { InvoiceNumber } from './invoice-number';

export type InvoiceId = Id<'invoice'>;
export type FileId = Id<'file'>;

/** 普通发票, and 专用发票, with which a company deducts the VAT. */
export const invoiceKinds = ['ordinary', 'special'] as const;
export const invoiceStatuses = ['requested', 'issued', 'rejected', 'cancelled', 'voided'] as const;
export type InvoiceStatus = (typeof invoiceStatuses)[number];

export const invoiceLifeCycle = new LifeCycle({ en: 'invoice', zh: '发票' }, invoiceStatuses, {
  issue: { from: ['requested'], to: 'issued', by: ['staff'] },
  reject: { from: ['requested'], to: 'rejected', by: ['staff'] },
  cancel: { from: ['requested'], to: 'cancelled', by: ['merchant'] },
  void: { from: ['issued'], to: 'voided', by: ['staff'] },
});

export const NothingToInvoice = refusal('amount_too_small', 'invalid', () => ({
  en: 'The amount must be above zero.',
  zh: '开票金额须大于零。',
  field: 'amount',
}));

export const OnlyForCompanies = refusal('only_for_companies', 'invalid', () => ({
  en: 'A special invoice can be made out only to a company.',
  zh: '专用发票只能开给企业抬头。',
  field: 'kind',
}));

export const InvoiceNumberTaken = refusal('invoice_number_taken', 'conflict', () => ({
  en: 'An invoice with this number is attached to another request.',
  zh: '该发票号码已用于另一张开票申请。',
  field: 'number',
}));

export interface InvoiceRequest {
  readonly kind: (typeof invoiceKinds)[number];
  readonly amount: Money;
  /** What the merchant would like in the invoice's remarks. */
  readonly remark: string | null;
}

export interface InvoiceState extends InvoiceRequest {
  readonly id: InvoiceId;
  readonly merchantId: AccountId;
  readonly status: InvoiceStatus;
  /** As it was at the request. Null once it is erased. */
  readonly buyer: Buyer | null;
  readonly number: string | null;
  readonly fileId: FileId | null;
  /** Why finance refused or voided it. */
  readonly note: string | null;
  readonly createdAt: Date;
  readonly issuedAt: Date | null;
}

export type InvoiceEvent =
  { type: 'Requested' | 'Issued' | 'Cancelled' } | { type: 'Rejected' | 'Voided'; note: string };

/** A merchant's request for an invoice (发票), and the invoice that finance has issued for it elsewhere. */
export class Invoice extends Aggregate<InvoiceState, InvoiceEvent> {
  static readonly limits = { remark: { min: 1, max: 200 }, note: { min: 1, max: 1000 } };

  static request(
    profile: BillingProfile | undefined,
    { kind, amount, remark }: InvoiceRequest,
    allowance: Allowance,
    now: Date,
  ): Invoice {
    assertWithin(Invoice.limits, { remark, note: null });
    if (amount.isZero()) throw NothingToInvoice();
    if (!profile) throw BillingDetailsRequired();
    const { id: merchantId, buyer } = profile.state;
    if (kind === 'special' && buyer.details.type !== 'company') throw OnlyForCompanies();
    if (invoiceable(allowance).isLessThan(amount))
      throw MoreThanInvoiceable(invoiceable(allowance));
    const invoice = new Invoice({
      id: newId(),
      merchantId,
      status: 'requested',
      kind,
      amount,
      buyer,
      remark,
      number: null,
      fileId: null,
      note: null,
      createdAt: now,
      issuedAt: null,
    });
    invoice.record({ type: 'Requested' });
    return invoice;
  }

  static restore(state: InvoiceState): Invoice {
    return new Invoice(state);
  }

  issue(by: Viewer, number: InvoiceNumber, fileId: FileId, now: Date): void {
    this.assertMay('issue', by);
    this.change({ status: 'issued', number: number.text, fileId, issuedAt: now });
    this.record({ type: 'Issued' });
  }

  reject(by: Viewer, note: string): void {
    this.assertMay('reject', by);
    assertWithin(Invoice.limits, { remark: null, note });
    this.change({ status: 'rejected', note });
    this.record({ type: 'Rejected', note });
  }

  cancel(by: Viewer): void {
    this.assertMay('cancel', by);
    this.callOff();
  }

  /** Once finance has cancelled it with the tax office, by a red invoice (红冲). Its number and PDF stay on record. */
  void(by: Viewer, note: string): void {
    this.assertMay('void', by);
    assertWithin(Invoice.limits, { remark: null, note });
    this.change({ status: 'voided', note });
    this.record({ type: 'Voided', note });
  }

  /** For a deleted account. What was issued is a tax record, and keeps its buyer's name and tax id. */
  forgetMerchant(): void {
    const { status, issuedAt, buyer } = this.state;
    if (status === 'requested') this.callOff();
    this.change({ buyer: issuedAt && buyer && buyer.withoutContacts(), remark: null, note: null });
  }

  private callOff(): void {
    this.change({ status: 'cancelled' });
    this.record({ type: 'Cancelled' });
  }

  private assertMay(action: ActionOf<typeof invoiceLifeCycle>, by: Viewer): void {
    const { status, merchantId } = this.state;
    invoiceLifeCycle.assertMay(action, status, by.party, isStaffOr(by, merchantId));
  }
}

export interface InvoiceRepository extends Repository<Invoice, InvoiceId> {
  findIdsOf(merchantId: AccountId): Promise<InvoiceId[]>;
  /** An invoice in any other status uses up nothing. */
  totalsOf(merchantId: AccountId): Promise<Pick<Allowance, 'requested' | 'issued'>>;
}
