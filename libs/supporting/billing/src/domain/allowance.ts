import { type Money, refusal } from '@tandian/kernel';

export const MoreThanInvoiceable = refusal(
  'more_than_invoiceable',
  'conflict',
  (invoiceable: Money) => ({
    en: `At most ${invoiceable.format()} can be invoiced. Only what was paid for completed tasks counts, and only once.`,
    zh: `当前最多可开票 ${invoiceable.format()}。只有已完成任务的支出可以开票，且不能重复开具。`,
    field: 'amount',
    facts: { invoiceable },
  }),
);

/** What decides how much a merchant can be invoiced for. */
export interface Allowance {
  /** Rewards and fees of completed tasks. A balance or an escrow can still go back, so neither counts. */
  readonly spent: Money;
  /** What a provider took back after it was spent. */
  readonly unpaid: Money;
  readonly requested: Money;
  readonly issued: Money;
}

export const invoiceable = ({ spent, unpaid, requested, issued }: Allowance): Money =>
  spent.lessUpTo(unpaid.plus(requested).plus(issued));
