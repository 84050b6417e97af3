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
    ...seenBy(money.saver, { 'wallet-small-change': '/wallet?tab=withdrawals' }),
    ...seenBy(money.debtor, { 'wallet-in-debt': '/wallet' }),
  ];
}
