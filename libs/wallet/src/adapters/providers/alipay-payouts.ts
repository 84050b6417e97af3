import type { PayoutProvider } from '../../application/gateways/providers';
import type { PayoutReport } from '../../domain/withdrawal/withdrawal';
import {
  ALIPAY_SUCCESS,
  type AlipayAnswer,
  type AlipayClient,
  toAlipayReference,
} from './alipay-client';

const TRANSFER = { product_code: 'TRANS_ACCOUNT_NO_PWD', biz_scene: 'DIRECT_TRANSFER' };

/**
 * Only a fault of the payee ends a withdrawal. Any other error may pass, as an empty funding account
 * does, or may hide a transfer that went through.
 */
function toReport({
  code,
  sub_code: error,
  status,
  error_code: cause,
}: AlipayAnswer): PayoutReport {
  if (error === 'ORDER_NOT_EXIST') return { status: 'not_found' };
  if (error?.startsWith('PAYEE_')) return { status: 'failed', reason: error };
  if (code !== ALIPAY_SUCCESS) throw new Error(`Alipay answered ${error ?? code}.`);
  if (status === 'FAIL' || status === 'REFUND')
    return { status: 'failed', reason: cause ?? status };
  return { status: status === 'SUCCESS' ? 'paid' : 'unknown' };
}

export const alipayPayouts = (alipay: AlipayClient): PayoutProvider => ({
  async send({ id, amount, payee }) {
    const { account, name } = payee.reveal();
    const answer = await alipay.call('alipay.fund.trans.uni.transfer', {
      ...TRANSFER,
      out_biz_no: toAlipayReference(id),
      trans_amount: amount.toDecimal(),
      order_title: '探店提现',
      payee_info: { identity_type: 'ALIPAY_LOGON_ID', identity: account, name },
    });
    return toReport(answer);
  },
  ask: async ({ id }) =>
    toReport(
      await alipay.call('alipay.fund.trans.common.query', {
        ...TRANSFER,
        out_biz_no: toAlipayReference(id),
      }),
    ),
});
