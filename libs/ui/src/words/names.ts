import { roles, roleWordings } from '@tandian/kernel';
import {
  categoryNames as categoryWordings,
  type ContentType,
  platformNames as platformWordings,
  type SelectionMode,
  type Wording,
} from '@tandian/kernel';
import type { Dto } from '../api/audiences';
import { language, t } from '../language';

/** `Object.entries` that keeps the type of the keys. */
export const entriesOf = <Key extends string, Value>(
  record: Readonly<Partial<Record<Key, Value>>>,
): [Key, Value][] => Object.entries(record) as [Key, Value][];

const inOurLanguage = <Key extends string>(
  wordings: Readonly<Record<Key, Wording>>,
): Record<Key, string> =>
  Object.fromEntries(entriesOf(wordings).map(([key, name]) => [key, name[language]])) as Record<
    Key,
    string
  >;

export const platformNames = inOurLanguage(platformWordings);
export const categoryNames = inOurLanguage(categoryWordings);

export const contentTypeNames: Record<ContentType, string> = {
  video: t('Video', '视频'),
  post: t('Post', '图文'),
  live: t('Live stream', '直播'),
};

export const selectionNames: Record<SelectionMode, string> = {
  first_come: t('First come, first served', '先到先得'),
  merchant_picks: t('The merchant picks', '商家选人'),
  platform_picks: t('The platform picks', '平台选人'),
};

export const roleNames = Object.fromEntries(
  roles.map((role) => [role, t(roleWordings[role].en, roleWordings[role].zh)]),
) as Record<Dto['Account']['roles'][number], string>;

export const payoutNames: Record<Dto['Payee']['method'], string> = {
  bank: t('Bank account', '银行卡'),
  alipay: t('Alipay', '支付宝'),
};

export const entryNames: Record<Dto['Entry']['kind'], string> = {
  top_up: t('Top-up', '充值'),
  top_up_reversal: t('Top-up reversed', '充值冲正'),
  bank_transfer: t('Bank transfer', '对公转账'),
  order_payment: t('Order paid', '订单支付'),
  order_refund: t('Order refunded', '订单退款'),
  slot_settlement: t('Task settled', '任务结算'),
  slot_refund: t('Slots refunded', '名额退款'),
  withdrawal_hold: t('Withdrawal', '提现'),
  withdrawal_return: t('Withdrawal returned', '提现退回'),
  withdrawal_payout: t('Withdrawal paid out', '提现打款'),
  withdrawal_bounce: t('Payout bounced', '打款退票'),
  adjustment: t('Adjustment', '调账'),
  top_up_restored: t('Top-up restored', '充值恢复'),
  debt_repayment: t('Debt repaid', '偿还欠款'),
  debt_write_off: t('Debt written off', '欠款核销'),
  debt_revival: t('Loss claimed as a debt', '损失转为欠款'),
  debt_transfer: t('Debt moved to a new account', '欠款转入新账号'),
  forfeit: t('Balance given up', '放弃余额'),
  provider_fee: t('Provider’s fees', '渠道手续费'),
};

export const creditReasonNames: Record<Dto['CreditChange']['reason'], string> = {
  completed: t('Task completed', '完成任务'),
  abandoned: t('Task abandoned', '放弃任务'),
  expired: t('Deadline missed', '任务超时'),
  failed: t('Task failed', '任务未通过'),
  taken_down: t('Content taken down early', '内容提前下架'),
  recovery: t('Weekly recovery', '每周恢复'),
  reversal: t('Reversed by staff', '平台撤销'),
  excused: t('Given back: no fault of yours', '非本人原因，已返还'),
  inherited: t('Carried over from an earlier account', '继承自此前的账号'),
  recount: t('Recounted in order of time', '按发生顺序重新计算'),
};

type Rejectable = 'Store' | 'Binding' | 'Transfer' | 'Channel' | 'Order' | 'Task';
export type ReasonOf<Name extends Rejectable = Rejectable> = NonNullable<
  Dto[Name]['rejection']
>['reason'];

export const reasonNames: Record<ReasonOf, string> = {
  licence_invalid: t('The licence is not valid', '营业执照无效'),
  details_mismatch: t('The details do not match the licence', '信息与执照不符'),
  location_wrong: t('The location is wrong', '门店位置有误'),
  duplicate: t('The store is already listed', '门店重复'),
  prohibited_business: t('This kind of business is not allowed', '属于禁入行业'),
  evidence_insufficient: t('The evidence is not enough', '证明材料不足'),
  not_the_owner: t('Ownership is not shown', '无法证明归属'),
  licence_mismatch: t('The licence does not match', '执照主体不符'),
  suspected_fraud: t('Suspected fraud', '疑似欺诈'),
  followers_overstated: t('The follower count is overstated', '粉丝数虚高'),
  profile_unreachable: t('The profile cannot be opened', '主页无法访问'),
  unsuitable_content: t('The content is unsuitable', '账号内容不适合'),
  misleading: t('Misleading', '存在误导'),
  demands_praise: t('Demands praise', '要求好评'),
  prohibited_content: t('Prohibited content', '含违禁内容'),
  terms_unclear: t('The terms are unclear', '要求不明确'),
  not_labelled_as_ad: t('Not labelled as an advertisement', '未标明广告'),
  off_brief: t('Does not follow the brief', '不符合内容要求'),
  wrong_store: t('About another store', '不是该门店'),
  not_own_channel: t('Not on the approved channel', '非本人账号发布'),
  unreachable: t('The link cannot be opened', '链接无法访问'),
  copied: t('Copied', '内容抄袭'),
  other: t('Another reason', '其他原因'),
};

/** Someone without a nickname is told from others by the end of their id. */
export const nameOf = (person: { id?: string; nickname: string | null } | null): string =>
  person?.nickname ?? `${t('User', '用户')} ${person?.id?.slice(-4).toUpperCase() ?? ''}`.trim();
