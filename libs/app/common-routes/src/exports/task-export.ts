import type { Application } from '@tandian/composition';
import type { Roles, Route } from '@tandian/http';
import { platformNames } from '@tandian/kernel';
import type { ExportColumn } from '@tandian/spreadsheets';
import type { taskDto } from '@tandian/task';
import type { z } from 'zod';
import { taskFilters } from '../task-routes';
import { exportRoute, inWords } from './export-route';

const statuses = {
  applied: '已报名',
  claimed: '待到店',
  visited: '已到店',
  draft_submitted: '草稿审核中',
  submitted: '作品审核中',
  changes_requested: '待修改',
  approved: '待验收',
  rejected: '已驳回',
  disputed: '争议中',
  completed: '已完成',
  declined: '未入选',
  abandoned: '已放弃',
  expired: '已过期',
  cancelled: '已取消',
  failed: '未通过',
};

const columns: ExportColumn<z.output<typeof taskDto>>[] = [
  [{ en: 'Task id', zh: '任务编号' }, (task) => task.id],
  [{ en: 'Status', zh: '状态' }, (task) => inWords(task.status, statuses)],
  [{ en: 'Store', zh: '门店' }, (task) => task.store.name],
  [{ en: 'Title', zh: '标题' }, (task) => task.title],
  [{ en: 'Influencer', zh: '达人' }, (task) => task.influencer?.nickname],
  [{ en: 'Platform', zh: '平台' }, (task) => platformNames[task.platform]],
  [{ en: 'Reward', zh: '报酬' }, (task) => task.reward],
  [{ en: 'Currency', zh: '币种' }, (task) => task.reward.currency],
  [{ en: 'Post id', zh: '作品编号' }, (task) => task.content?.postId],
  [{ en: 'Link', zh: '作品链接' }, (task) => task.content?.url],
  [{ en: 'Views (self-reported)', zh: '播放量（达人自报）' }, (task) => task.selfReported?.views],
  [{ en: 'Likes (self-reported)', zh: '点赞（达人自报）' }, (task) => task.selfReported?.likes],
  [
    { en: 'Comments (self-reported)', zh: '评论（达人自报）' },
    (task) => task.selfReported?.comments,
  ],
  [{ en: 'Shares (self-reported)', zh: '转发（达人自报）' }, (task) => task.selfReported?.shares],
  [{ en: 'Created', zh: '创建时间' }, (task) => task.createdAt],
  [{ en: 'Visited', zh: '到店时间' }, (task) => task.visit?.at],
  [{ en: 'Submitted', zh: '提交时间' }, (task) => task.content?.submittedAt],
  [{ en: 'Status since', zh: '状态更新时间' }, (task) => task.statusSince],
  [{ en: 'Order id', zh: '订单编号' }, (task) => task.orderId],
  [{ en: 'Influencer id', zh: '达人编号' }, (task) => task.influencerId],
];

export const taskExport = ({ task, platform }: Application, access: Roles): Route =>
  exportRoute(platform.region, {
    name: 'exportTasks',
    summary: 'Tasks as a file, newest first',
    path: '/exports/tasks',
    access,
    filters: taskFilters.omit({ cursor: true, limit: true }),
    file: (filters, by) => ({
      name: 'tasks',
      columns,
      list: (page) => task.listTasks({ ...filters, ...page, by }),
    }),
  });
