import type { Region } from '@tandian/kernel';
import type { PayoutProvider } from '../../application/gateways/providers';
import {
  type PayoutFailure,
  payoutFailures,
  type PayoutReport,
} from '../../domain/withdrawal/payout-report';
import {
  ALIPAY_SUCCESS,
  type AlipayAnswer,
  type AlipayClient,
  type AlipaySettings,
  toAlipayReference,
  unexpectedAnswer,
} from './alipay-client';
import { fromFen, toYuan } from './alipay-units';

const TRANSFER = { product_code: 'TRANS_ACCOUNT_NO_PWD', biz_scene: 'DIRECT_TRANSFER' };

const MINIMUM_FEN = 10;

/** The codes with which Alipay refuses a transfer for good, however often it is sent. */
const refusals: Readonly<Record<PayoutFailure, readonly string[]>> = {
  payee_unknown: [
    'PAYEE_NOT_EXIST',
    'PAYEE_ACCOUNT_NOT_EXSIT',
    'PAYEE_USER_INFO_ERROR',
    'PAYEE_ACC_OCUPIED',
  ],
  payee_unverified: [
    'PERM_AML_NOT_REALNAME_REV',
    'PERMIT_NON_BANK_LIMIT_PAYEE',
    'PAYEE_NOT_RELNAME_CERTIFY',
    'EXCEED_LIMIT_UNRN_DM_AMOUNT',
  ],
  payee_blocked: [
    'BLOCK_USER_FORBBIDEN_RECIEVE',
    'RELEASE_USER_FORBBIDEN_RECIEVE',
    'PERMIT_LIMIT_PAYEE',
    'PERMIT_CHECK_RECEIVE_LIMIT',
    'PAYER_PAYEE_CANNOT_SAME',
  ],
  over_limit: [
    'EXCEED_LIMIT_SM_AMOUNT',
    'EXCEED_LIMIT_PERSONAL_SM_AMOUNT',
    'EXCEED_LIMIT_ENT_SM_AMOUNT',
  ],
  under_limit: ['EXCEED_LIMIT_SM_MIN_AMOUNT'],
};

const failureOf = (code: string): PayoutFailure | null =>
  payoutFailures.find((failure) => refusals[failure].includes(code)) ??
  (code.startsWith('PAYEE_') ? 'payee_blocked' : null);

/**
 * Only a fault of the payee or the amount ends a withdrawal. Any other error may pass, as an empty funding
 * account does, or may hide a transfer that went through.
 */
function toReport(answer: AlipayAnswer): PayoutReport {
  const { code, sub_code: error, status, error_code: cause } = answer;
  if (error === 'ORDER_NOT_EXIST') return { status: 'not_found' };
  if (error && failureOf(error))
    return { status: 'failed', reason: error, failure: failureOf(error) };
  if (code !== ALIPAY_SUCCESS) throw unexpectedAnswer(answer);
  if (status === 'FAIL' || status === 'REFUND' || status === 'CLOSED')
    return { status: 'failed', reason: cause ?? status, failure: failureOf(cause ?? status) };
  return { status: status === 'SUCCESS' ? 'paid' : 'processing' };
}

const sceneOf = ({
  ALIPAY_TRANSFER_SCENE: name,
  ALIPAY_TRANSFER_SCENE_INFO: infos,
}: AlipaySettings): object =>
  name === 'none'
    ? {}
    : {
        transfer_scene_name: name,
        transfer_scene_report_infos: infos.map(({ type, content }) => ({
          info_type: type,
          info_content: content,
        })),
      };

export const alipayPayouts = (
  alipay: AlipayClient,
  settings: AlipaySettings,
  region: Region,
): PayoutProvider => ({
  minimum: fromFen(MINIMUM_FEN, region, 'up'),

  async send({ id, amount, payee }) {
    const { account, name } = payee.reveal();
    const answer = await alipay.call('alipay.fund.trans.uni.transfer', {
      ...TRANSFER,
      ...sceneOf(settings),
      out_biz_no: toAlipayReference(id),
      trans_amount: toYuan(amount, region),
      order_title: '探店提现',
      // Required from 50,000 yuan.
      remark: '探店余额提现',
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
