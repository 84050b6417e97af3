import { type Dto, t } from '@tandian/ui';
import type { Subject } from './reasons';

export type QueueName = Dto['ReviewQueue']['queue'];

/** A queue that has the name of its subject is one of plain approvals, which can be made in bulk. */
export const queues: Record<QueueName, { title: string; subject: Subject }> = {
  stores: { title: t('Stores', '门店审核'), subject: 'stores' },
  bindings: { title: t('Store claims', '门店认领'), subject: 'bindings' },
  transfers: { title: t('Store transfers', '门店转让'), subject: 'transfers' },
  channels: { title: t('Channels', '达人账号'), subject: 'channels' },
  orders: { title: t('Orders', '订单审核'), subject: 'orders' },
  applications: { title: t('Applications', '平台选人'), subject: 'tasks' },
  drafts: { title: t('Drafts', '草稿审核'), subject: 'tasks' },
  tasks: { title: t('Content', '内容审核'), subject: 'tasks' },
  disputes: { title: t('Disputes', '争议'), subject: 'tasks' },
  takedowns: { title: t('Take-downs', '下架举报'), subject: 'tasks' },
  store_reports: { title: t('Reports on stores', '门店反馈'), subject: 'tasks' },
  results: { title: t('Results with screenshots', '数据核实'), subject: 'tasks' },
  paused: { title: t('Tasks of suspended accounts', '停用账号的任务'), subject: 'tasks' },
};

export const isQueue = (name: string): name is QueueName => Object.hasOwn(queues, name);
