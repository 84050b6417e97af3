import { customerScreens } from './customer-screens';
import type { Records } from './records';
import {
  click,
  firstRow,
  press,
  type Screen,
  seenBy,
  type Step,
  submit,
  type,
  waitFor,
} from './screen';

const uploadStores: Step = (page) =>
  page.locator('[type=file]').setInputFiles({
    name: 'stores.csv',
    mimeType: 'text/csv',
    buffer: Buffer.from(
      [
        '门店名称,类目,城市,地址,电话,统一社会信用代码,经度,纬度',
        '湖畔面馆,美食,杭州,示例路1号,0571-88001234,91350100M000100Y43,120.1652,30.2561',
        '山脚茶室,美食,杭州,示例路2号,12,91350100M000100Y43,120.1652,30.2561',
      ].join('\n'),
    ),
  });

const bankDetails = {
  accountName: '示例网络科技有限公司',
  bank: '示例银行杭州分行',
  accountNumber: '1202020209900012345',
  memo: 'TD64CC4486',
};

const chainScreens = ({ chain }: Records): Screen[] => [
  ...seenBy(chain.owner, {
    'chain-results': '/?tab=results',
    'chain-orders': '/orders',
    campaign: `/campaigns/${chain.campaign.id}`,
    'order-of-campaign': `/orders/${chain.campaign.orderIds[0]}`,
    'order-receipt': `/receipts/orders/${chain.campaign.orderIds[0]}`,
    'top-up-receipt': `/receipts/top-ups/${chain.topUp.id}`,
    till: '/till',
    team: '/team',
    invoices: '/wallet?tab=invoices',
  }),
  {
    name: 'bank-transfer',
    as: chain.owner,
    path: '/wallet',
    amend: ['/bank-transfer-details', () => bankDetails],
  },
  ...seenBy(chain.manager, {
    'manager-overview': '/',
    'manager-wallet': '/wallet',
    'manager-me': '/me',
  }),
  ...seenBy(chain.accountant, { accountant: '/', 'accountant-invoices': '/wallet?tab=invoices' }),
  ...seenBy(chain.merchant, {
    'chain-store': `/stores/${chain.storeIds[0]}`,
    'campaign-draft': `/campaigns/${chain.draft.id}`,
    'campaign-edit': `/campaigns/${chain.draft.id}/edit`,
    'campaign-in-review': `/campaigns/${chain.inReview.id}`,
    'campaign-to-pick-for': `/campaigns/${chain.open.id}`,
    'task-draft-to-review': chain.drafted.path,
  }),
];

export function merchantScreens(records: Records): Screen[] {
  const { demo, shop, money, tasks } = records;
  const checkIn = `/check-in?code=${tasks.rescheduled.task.checkInCode}`;
  return [
    ...seenBy(demo.merchant, {
      overview: '/',
      menu: ['/nowhere', click('.phone-tabs button')],
      'not-found': '/nowhere',
      orders: '/orders',
      'order-new': '/orders/new',
      'order-open': ['/orders?status=open', firstRow],
      'check-in': '/check-in?days=7',
      stores: '/stores',
      store: ['/stores?status=approved', firstRow],
      'store-new': '/stores/new',
      'store-import': '/stores/import',
      'store-import-checked': ['/stores/import', uploadStores, waitFor('tbody')],
      influencers: '/influencers',
      influencer: ['/influencers', firstRow],
      'top-up-waiting': [
        '/wallet',
        press('Top up', '充值'),
        type('Amount', '金额', '500'),
        submit,
        waitFor('[role=dialog] a[target]'),
      ],
    }),
    ...customerScreens(records, 'merchant'),
    ...seenBy(shop.merchant, {
      'store-in-review': `/stores/${shop.inReview.id}`,
      'store-rejected': `/stores/${shop.rejected.id}`,
      'store-offered': '/stores?tab=transfers',
      'order-draft': `/orders/${shop.draft.id}`,
      'order-edit': `/orders/${shop.draft.id}/edit`,
    }),
    ...seenBy(tasks.rescheduled.merchant, {
      'to-do': '/',
      'check-in-guest': checkIn,
      'store-edit': `/stores/${tasks.rescheduled.store.id}/edit`,
    }),
    ...chainScreens(records),
    ...seenBy(money.saver, { 'wallet-small-change': '/wallet?tab=withdrawals' }),
    ...seenBy(money.debtor, { 'wallet-in-debt': '/wallet' }),
  ];
}
