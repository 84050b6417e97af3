import type { Records } from './records';
import { click, firstRow, press, type Screen, seenBy, waitFor } from './screen';

const tickOne = click('.waiting-item [type=checkbox]:enabled, .tick [type=checkbox]');

export function adminScreens({
  admin,
  support,
  demo,
  tasks,
  money,
  chain,
  queues,
}: Records): Screen[] {
  /** These need a real provider, or a database from an earlier release. */
  const rareIncidents = ([incident]) =>
    ['chargeback_won', 'unrecovered_loss', 'unreachable_money'].map((kind) => ({
      ...incident,
      id: kind,
      kind,
      status: 'open',
      accountId: money.debtor.id,
      role: 'merchant',
      actions: kind === 'unreachable_money' ? ['resolve'] : ['book', 'resolve'],
    }));
  return [
    ...seenBy(undefined, { 'sign-in': '/' }),
    ...seenBy(admin, {
      queues: '/',
      menu: ['/nowhere', click('.menu-button')],
      'not-found': '/nowhere',
      ...Object.fromEntries(queues.map(({ queue }) => [`queue-${queue}`, `/queues/${queue}`])),
      'queue-ticked': ['/queues/channels', tickOne],
      stores: '/stores',
      store: ['/stores?status=approved', firstRow],
      'store-new': '/stores/new',
      binding: ['/stores?tab=bindings', firstRow],
      transfer: ['/stores?tab=transfers', firstRow],
      channel: `/channels/${tasks.claimed.channel.id}`,
      orders: '/orders',
      order: `/orders/${tasks.claimed.order.id}`,
      'campaign-in-review': `/orders/${chain.inReview.orderIds[0]}`,
      'campaign-open': `/orders/${chain.open.orderIds[0]}`,
      tasks: '/tasks',
      'task-short-link': `/tasks/${tasks.shortLink.task.id}`,
      'task-paused': `/tasks/${tasks.toPause.task.id}`,
      'task-completed': `/tasks/${tasks.completed.task.id}`,
      accounts: '/accounts',
      merchant: `/accounts/${money.debtor.id}`,
      influencer: `/accounts/${demo.influencer.id}`,
      'influencer-penalised': `/accounts/${tasks.abandoned.influencer.id}?tab=credit`,
      'search-results': '/search?q=示例',
      'money-of-merchant': `/accounts/${demo.merchant.id}/money`,
      'money-of-influencer': `/accounts/${demo.influencer.id}/money`,
      payments: '/payments',
      'payments-ticked': ['/payments?status=requested', tickOne],
      'invoices-issued': '/payments?tab=invoices&status=issued',
      ledger: '/ledger',
      reports: '/reports',
      staff: '/staff',
      marketplace: '/marketplace',
      operations: '/operations',
      inbox: '/inbox',
      me: ['/me', press('Set up', '开始设置'), waitFor('main code')],
    }),
    ...seenBy(support, { support: '/' }),
    {
      name: 'rare-incidents',
      as: admin,
      path: '/payments?tab=incidents',
      amend: ['/incidents', rareIncidents],
    },
    {
      name: 'enrolment',
      as: admin,
      path: '/',
      amend: ['/platform', (it) => ({ ...it, mode: 'live' })],
    },
  ];
}
