import type { Application } from '@tandian/composition';
import { values } from '@tandian/contracts';
import type { Roles, Route } from '@tandian/http';
import { platformNames } from '@tandian/kernel';
import { type orderDto, orderStatuses } from '@tandian/order';
import type { ExportColumn } from '@tandian/spreadsheets';
import { z } from 'zod';
import { wordsInput } from '../inputs';
import { exportRoute, inWords } from './export-route';

const statuses = {
  draft: '草稿',
  in_review: '审核中',
  open: '招募中',
  closed: '已截止',
  completed: '已完成',
  rejected: '已驳回',
  cancelled: '已取消',
};

const contentTypes = { video: '视频', post: '图文', live: '直播' };

const columns: ExportColumn<z.output<typeof orderDto>>[] = [
  [{ en: 'Order id', zh: '订单编号' }, (order) => order.id],
  [{ en: 'Status', zh: '状态' }, (order) => inWords(order.status, statuses)],
  [{ en: 'Store', zh: '门店' }, (order) => order.storeName],
  [{ en: 'Title', zh: '标题' }, (order) => order.title],
  [{ en: 'Platform', zh: '平台' }, (order) => platformNames[order.platform]],
  [{ en: 'Content type', zh: '内容形式' }, (order) => inWords(order.contentType, contentTypes)],
  [{ en: 'Slots', zh: '名额' }, (order) => order.slots],
  [{ en: 'Settled slots', zh: '已结算名额' }, (order) => order.settledSlots],
  [{ en: 'Refunded slots', zh: '已退款名额' }, (order) => order.refundedSlots],
  [{ en: 'Reward per slot', zh: '单个名额报酬' }, (order) => order.reward],
  [{ en: 'Fee per slot', zh: '单个名额服务费' }, (order) => order.fee],
  [{ en: 'Total', zh: '总额' }, (order) => order.total],
  [{ en: 'Currency', zh: '币种' }, (order) => order.total.currency],
  [{ en: 'Created', zh: '创建时间' }, (order) => order.createdAt],
  [{ en: 'Paid', zh: '支付时间' }, (order) => order.paidAt],
  [{ en: 'Claim by', zh: '报名截止时间' }, (order) => order.claimBy],
  [{ en: 'Closed', zh: '关闭时间' }, (order) => order.closedAt],
  [{ en: 'Store id', zh: '门店编号' }, (order) => order.storeId],
  [{ en: 'Merchant id', zh: '商家编号' }, (order) => order.merchantId],
];

export const orderExport = ({ order, platform }: Application, access: Roles): Route =>
  exportRoute(platform.region, {
    name: 'exportOrders',
    summary: 'Orders as a file, newest first',
    path: '/exports/orders',
    access,
    filters: z.object({
      status: z.enum(orderStatuses).optional(),
      storeId: values.storeId.optional(),
      merchantId: values.accountId.optional(),
      campaignId: values.campaignId.optional(),
      inCampaign: z.stringbool().optional(),
      q: wordsInput,
    }),
    file: (filters, by) => ({
      name: 'orders',
      columns,
      list: (page) => order.listOrders({ ...filters, ...page, by }),
    }),
  });
