import type { AccountUseCases } from '@tandian/account';
import type { TaskId } from '@tandian/kernel';
import type { OrderUseCases } from '@tandian/order';
import type { ReviewUseCases } from '@tandian/review';
import type { StoreUseCases } from '@tandian/store';
import type { TaskUseCases } from '@tandian/task';

type Deciders = {
  account: AccountUseCases;
  store: StoreUseCases;
  order: OrderUseCases;
  task: TaskUseCases;
};

/** Puts every use case that takes a record out of a review queue under the review context's holds. */
export function withHolds(
  { respectHolds }: ReviewUseCases,
  { account, store, order, task }: Deciders,
): Deciders {
  const ofTask = ({ taskId }: { taskId: TaskId }): string => taskId;
  return {
    account: {
      ...account,
      approveChannel: respectHolds(account.approveChannel, (it) => it.channelId),
      rejectChannel: respectHolds(account.rejectChannel, (it) => it.channelId),
    },
    store: {
      ...store,
      approveStore: respectHolds(store.approveStore, (it) => it.storeId),
      rejectStore: respectHolds(store.rejectStore, (it) => it.storeId),
      approveBinding: respectHolds(store.approveBinding, (it) => it.bindingId),
      rejectBinding: respectHolds(store.rejectBinding, (it) => it.bindingId),
      approveTransfer: respectHolds(store.approveTransfer, (it) => it.transferId),
      rejectTransfer: respectHolds(store.rejectTransfer, (it) => it.transferId),
    },
    order: {
      ...order,
      approveOrder: respectHolds(order.approveOrder, (it) => it.orderId),
      rejectOrder: respectHolds(order.rejectOrder, (it) => it.orderId),
    },
    task: {
      ...task,
      pickTask: respectHolds(task.pickTask, ofTask),
      declineTask: respectHolds(task.declineTask, ofTask),
      approveDraft: respectHolds(task.approveDraft, ofTask),
      requestDraftChanges: respectHolds(task.requestDraftChanges, ofTask),
      approveTask: respectHolds(task.approveTask, ofTask),
      requestChanges: respectHolds(task.requestChanges, ofTask),
      rejectTask: respectHolds(task.rejectTask, ofTask),
      acceptTask: respectHolds(task.acceptTask, ofTask),
      resolveDispute: respectHolds(task.resolveDispute, ofTask),
      judgeTakedown: respectHolds(task.judgeTakedown, ofTask),
      checkResults: respectHolds(task.checkResults, ofTask),
      judgeStoreReport: respectHolds(task.judgeStoreReport, ofTask),
      cancelTask: respectHolds(task.cancelTask, ofTask),
    },
  };
}
