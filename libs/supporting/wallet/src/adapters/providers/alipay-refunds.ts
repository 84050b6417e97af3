import { addDays } from '@tandian/kernel';
import { ALIPAY_SUCCESS, type AlipayClient, beijingTime, unexpectedAnswer } from './alipay-client';

/** One movement of the operator's balance at Alipay. */
export interface AccountLogLine {
  readonly alipay_order_no?: string;
  /** In yuan, and negative out of the balance. */
  readonly trans_amount: string;
  readonly type?: string;
}

const PAGE_SIZE = 2000;
const MAX_DAYS_PER_CALL = 30;

/** Fees are negative too. */
const isRefund = ({ type, trans_amount: amount }: AccountLogLine): boolean =>
  amount.startsWith('-') && type?.includes('退款') === true;

/**
 * The refunds in Alipay's log of the operator's balance, which unlike the daily bill is ready at night.
 * Nothing if the application may not read the log.
 */
export async function listRefunds(
  alipay: AlipayClient,
  since: Date,
  until: Date,
  filter: { merchant_order_no?: string } = {},
): Promise<AccountLogLine[] | undefined> {
  const refunds: AccountLogLine[] = [];
  // Alipay counts whole seconds, and leaves out the last. Its log has no future.
  const last = Math.min(until.getTime(), Date.now() + 1000);
  for (let start = since; start.getTime() < last; start = addDays(start, MAX_DAYS_PER_CALL)) {
    const end = new Date(Math.min(addDays(start, MAX_DAYS_PER_CALL).getTime(), last));
    for (let page = 1, hasMore = true; hasMore; page += 1) {
      const answer = await alipay.call('alipay.data.bill.accountlog.query', {
        ...filter,
        start_time: beijingTime(start),
        end_time: beijingTime(end),
        page_no: String(page),
        page_size: String(PAGE_SIZE),
      });
      // A code in the 40000s refuses the request, and one in the 20000s is an outage.
      if (answer.code.startsWith('4') && answer.sub_code !== 'SYSTEM_ERROR') return undefined;
      if (answer.code !== ALIPAY_SUCCESS) throw unexpectedAnswer(answer);
      const { detail_list: lines = [] } = answer as { detail_list?: AccountLogLine[] };
      refunds.push(...lines.filter(isRefund));
      hasMore = page * PAGE_SIZE < Number(answer.total_size);
    }
  }
  return refunds;
}
