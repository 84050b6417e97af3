import { addDays, type Region, type TopUpId } from '@tandian/kernel';
import type { PaymentProvider } from '../../application/gateways/providers';
import type { PaymentReport } from '../../domain/top-up/payment-report';
import {
  ALIPAY_SUCCESS,
  type AlipayClient,
  type AlipaySettings,
  beijingTime,
  fromAlipayReference,
  toAlipayReference,
  unexpectedAnswer,
} from './alipay-client';
import { listRefunds } from './alipay-refunds';
import { alipayUnit, fromYuan, toYuan } from './alipay-units';
import { assertExpressible } from './provider-units';

export interface ProviderUrls {
  readonly notifyUrlOf: (provider: string) => string;
  /** Where the payer's browser goes afterwards. */
  readonly returnUrlOf: (id: TopUpId) => string;
}

type Trade = Readonly<Record<string, string | undefined>>;

/** Long enough to make up for a few nights on which Alipay could not be asked. */
const LOOK_BACK_DAYS = 9;

function toReport(
  trade: Trade,
  topUpId: TopUpId,
  toUs: boolean,
  wasPaid: boolean,
  region: Region,
): PaymentReport {
  const amount = fromYuan(trade.total_amount, region, 'down');
  const report = { provider: 'alipay', topUpId, amount, toUs, reference: trade.trade_no ?? null };
  if (trade.trade_status === 'TRADE_SUCCESS' || trade.trade_status === 'TRADE_FINISHED')
    return { ...report, status: 'paid', refunded: fromYuan(trade.refund_fee, region, 'up') };
  if (trade.trade_status !== 'TRADE_CLOSED') return { ...report, status: 'pending' };
  // A trade is closed when it was never paid, and also when all of it has been refunded.
  return wasPaid
    ? { ...report, status: 'paid', refunded: amount }
    : { ...report, status: 'expired' };
}

export const alipayPayments = (
  alipay: AlipayClient,
  settings: AlipaySettings,
  urls: ProviderUrls,
  region: Region,
): PaymentProvider => ({
  name: 'alipay',
  acknowledgement: 'success',

  assertTakes: (amount) => assertExpressible(amount, alipayUnit, region),

  async openCheckout({ id, amount, expiresAt }) {
    const url = (await alipay.sdk()).pageExecute('alipay.trade.page.pay', 'GET', {
      timestamp: beijingTime(new Date()),
      notifyUrl: urls.notifyUrlOf('alipay'),
      returnUrl: urls.returnUrlOf(id),
      bizContent: {
        out_trade_no: toAlipayReference(id),
        product_code: 'FAST_INSTANT_TRADE_PAY',
        subject: '探店余额充值',
        total_amount: toYuan(amount, region),
        time_expire: beijingTime(expiresAt),
      },
    });
    return { url, reference: null };
  },

  async read({ body }) {
    const trade: Trade = Object.fromEntries(new URLSearchParams(body.toString()));
    if (trade.sign_type !== 'RSA2' || !(await alipay.sdk()).checkNotifySignV2(trade))
      return { kind: 'forged' };
    const topUpId = fromAlipayReference(trade.out_trade_no ?? '');
    if (!topUpId) return { kind: 'irrelevant' };
    // Alipay signs every merchant's notifications, so a good signature alone does not make one ours.
    const toUs =
      trade.app_id === settings.ALIPAY_APP_ID && trade.seller_id === settings.ALIPAY_SELLER_ID;
    return {
      kind: 'report',
      report: toReport(
        trade,
        topUpId,
        toUs,
        !fromYuan(trade.refund_fee, region, 'up').isZero(),
        region,
      ),
    };
  },

  async ask({ id, status, createdAt }) {
    const reference = toAlipayReference(id);
    const answer = await alipay.call('alipay.trade.query', { out_trade_no: reference });
    if (answer.sub_code === 'ACQ.TRADE_NOT_EXIST') return undefined;
    if (answer.code !== ALIPAY_SUCCESS) throw unexpectedAnswer(answer);
    const report = toReport(answer, id, true, status === 'paid', region);
    if (status !== 'paid' || answer.trade_status === 'TRADE_CLOSED') return report;

    // The answer shows only a refund of everything. A part is found in the log.
    const refunds = await listRefunds(alipay, createdAt, addDays(new Date(), 1), {
      merchant_order_no: reference,
    });
    const refunded = (refunds ?? []).reduce(
      (sum, line) => sum.plus(fromYuan(line.trans_amount.slice(1), region, 'up')),
      report.amount.times(0),
    );
    return { ...report, refunded: refunded.atLeast(report.refunded ?? refunded) };
  },

  async listReversedPayments(until) {
    const since = addDays(new Date(Math.min(until.getTime(), Date.now())), -LOOK_BACK_DAYS);
    const refunds = await listRefunds(alipay, since, until);
    return refunds?.flatMap((line) => line.alipay_order_no ?? []);
  },
});
