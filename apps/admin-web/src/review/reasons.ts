import { type ReasonOf, t } from '@tandian/ui';

/** For each kind of record, the reasons that it can be rejected for, with a note to start from. */
export const templates = {
  stores: {
    licence_invalid: t(
      'Please upload a clear photo of a licence that is in force.',
      '请上传清晰、在有效期内的营业执照。',
    ),
    details_mismatch: t(
      'Please give the name and address as they are on the licence.',
      '请按营业执照填写名称和地址。',
    ),
    location_wrong: t(
      'The coordinates are not at this address. Please correct them.',
      '坐标与地址不一致，请重新定位。',
    ),
    duplicate: t(
      'This store is listed already. If it is yours, claim it.',
      '该门店已存在，如属于你请发起认领。',
    ),
    prohibited_business: t('We cannot promote this kind of business.', '平台暂不支持该行业。'),
    other: '',
  } satisfies Record<ReasonOf<'Store'>, string>,
  bindings: {
    evidence_insufficient: t(
      'Please add the licence and a photo of the shop front.',
      '请补充营业执照和门头照片。',
    ),
    not_the_owner: t('The evidence names another owner.', '材料显示的经营者与申请人不符。'),
    other: '',
  } satisfies Record<ReasonOf<'Binding'>, string>,
  transfers: {
    licence_mismatch: t(
      'Please have the licence changed to the new owner first.',
      '请先完成营业执照的主体变更。',
    ),
    suspected_fraud: t(
      'We could not confirm this transfer with both sides.',
      '无法向双方核实本次转让。',
    ),
    other: '',
  } satisfies Record<ReasonOf<'Transfer'>, string>,
  channels: {
    not_the_owner: t(
      'Please add a screenshot taken while signed in to this profile.',
      '请上传登录状态下的主页截图。',
    ),
    followers_overstated: t(
      'Please give the count that the profile shows.',
      '请按主页显示的粉丝数填写。',
    ),
    profile_unreachable: t(
      'Please check the link, and that the profile is public.',
      '请检查链接，并确认主页已公开。',
    ),
    unsuitable_content: t(
      'The profile’s content does not suit store visits.',
      '账号内容与探店不符。',
    ),
    other: '',
  } satisfies Record<ReasonOf<'Channel'>, string>,
  orders: {
    misleading: t(
      'Please remove the claims that cannot be shown to be true.',
      '请删除无法证实的宣传内容。',
    ),
    demands_praise: t(
      'A reward cannot depend on the opinion. Please remove that.',
      '报酬不得与评价挂钩，请删除好评要求。',
    ),
    prohibited_content: t(
      'The brief asks for content that may not be advertised.',
      '内容要求涉及禁止宣传的事项。',
    ),
    terms_unclear: t(
      'Please say what to show, and what is on the house.',
      '请写明拍摄内容和免费体验项目。',
    ),
    other: '',
  } satisfies Record<ReasonOf<'Order'>, string>,
  tasks: {
    not_labelled_as_ad: t(
      'Please label the post clearly as an advertisement.',
      '请在显著位置标明“广告”。',
    ),
    off_brief: t('Please cover what the brief asks for.', '请按内容要求补充。'),
    wrong_store: t('The post is not about the store of this order.', '内容与订单门店不符。'),
    not_own_channel: t(
      'Please publish on the channel that we approved.',
      '请使用已通过审核的账号发布。',
    ),
    unreachable: t(
      'Please check the link, and that the post is public.',
      '请检查链接，并确认内容已公开。',
    ),
    copied: t('The content must be your own.', '内容须为本人原创。'),
    prohibited_content: t(
      'The post holds content that may not be advertised.',
      '内容含有禁止宣传的信息。',
    ),
    other: '',
  } satisfies Record<ReasonOf<'Task'>, string>,
};

export type Subject = keyof typeof templates;
