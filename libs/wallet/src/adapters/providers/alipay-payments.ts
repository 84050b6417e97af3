import { Money, type TopUpId } from '@tandian/kernel';
import type { PaymentProvider } from '../../application/gateways/providers';
import type { PaymentReport } from '../../domain/top-up/top-up';
import {
  ALIPAY_SUCCESS,
  type AlipayClient,
  type AlipaySettings,
  beijingTime,
  toAlipayReference,
} from './alipay-client';

export interface ProviderUrls {
  readonly notifyUrlOf: (provider: string) => string;
  /** Where the payer's browser goes afterwards. */
  readonly returnUrlOf: (id: TopUpId) => string;
}

type Trade = Readonly<Record<string, string | undefined>>;

const yuan = (figure: string | undefined): Money => Money.parse(figure ?? '0', 'CNY');

function toReport(trade: Trade, topUpId: TopUpId, toUs: boolean, wasPaid: boolean): PaymentReport {
  const amount = yuan(trade.total_amount);
  const report = { provider: 'alipay', topUpId, amount, toUs, reference: trade.trade_no ?? null };
  if (trade.trade_status === 'TRADE_SUCCESS' || trade.trade_status === 'TRADE_FINISHED')
    return { ...report, status: 'paid', refunded: yuan(trade.refund_fee) };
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
): PaymentProvider => ({
  name: 'alipay',
  acknowledgement: 'success',

  async openCheckout({ id, amount, expiresAt }) {
    const url = (await alipay.sdk()).pageExecute('alipay.trade.page.pay', 'GET', {
      timestamp: beijingTime(new Date()),
      notifyUrl: urls.notifyUrlOf('alipay'),
      returnUrl: urls.returnUrlOf(id),
      bizContent: {
        out_trade_no: toAlipayReference(id),
        product_code: 'FAST_INSTANT_TRADE_PAY',
        subject: '探店余额充值',
        total_amount: amount.toDecimal(),
        time_expire: beijingTime(expiresAt),
      },
    });
    return { url, reference: null };
  },

  async read({ body }) {
    const trade: Trade = Object.fromEntries(new URLSearchParams(body.toString()));
    if (trade.sign_type !== 'RSA2' || !(await alipay.sdk()).checkNotifySignV2(trade))
      return { kind: 'forged' };
    const parts = /^([\da-f]{8})([\da-f]{4})([\da-f]{4})([\da-f]{4})([\da-f]{12})$/.exec(
      trade.out_trade_no ?? '',
    );
    if (!parts) return { kind: 'irrelevant' };
    // Alipay signs every merchant's notifications, so a good signature alone does not make one ours.
    const toUs =
      trade.app_id === settings.ALIPAY_APP_ID && trade.seller_id === settings.ALIPAY_SELLER_ID;
    return {
      kind: 'report',
      report: toReport(
        trade,
        parts.slice(1).join('-') as TopUpId,
        toUs,
        !yuan(trade.refund_fee).isZero(),
      ),
    };
  },

  async ask({ id, status }) {
    const answer = await alipay.call('alipay.trade.query', { out_trade_no: toAlipayReference(id) });
    if (answer.sub_code === 'ACQ.TRADE_NOT_EXIST') return undefined;
    if (answer.code !== ALIPAY_SUCCESS)
      throw new Error(`Alipay answered ${answer.sub_code ?? answer.code}.`);
    return toReport(answer, id, true, status === 'paid');
  },
});
