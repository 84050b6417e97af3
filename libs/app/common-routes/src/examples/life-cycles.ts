import { accountLifeCycle, channelLifeCycle } from '@tandian/account';
import { invoiceLifeCycle } from '@tandian/billing';
import type { LifeCycle } from '@tandian/kernel';
import { orderLifeCycle } from '@tandian/order';
import { bindingLifeCycle, storeLifeCycle, transferLifeCycle } from '@tandian/store';
import { redemptionLifeCycle, taskLifeCycle } from '@tandian/task';
import {
  incidentLifeCycle,
  topUpLifeCycle,
  voucherLifeCycle,
  withdrawalLifeCycle,
} from '@tandian/wallet';

/** Every life cycle, by the name that its record has in the APIs. */
export const lifeCycles: Readonly<Record<string, LifeCycle<string, string>>> = {
  Task: taskLifeCycle,
  Redemption: redemptionLifeCycle,
  Order: orderLifeCycle,
  Store: storeLifeCycle,
  Binding: bindingLifeCycle,
  Transfer: transferLifeCycle,
  Channel: channelLifeCycle,
  Account: accountLifeCycle,
  TopUp: topUpLifeCycle,
  Withdrawal: withdrawalLifeCycle,
  Voucher: voucherLifeCycle,
  Invoice: invoiceLifeCycle,
  Incident: incidentLifeCycle,
};
