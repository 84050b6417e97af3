import type { ShortLinks } from '@tandian/content-links';
import { dueBy, idsWhere, Prisma } from '@tandian/database';
import { inBatches, type Job, type NightlyJob, purge, sweep } from '@tandian/jobs';
import type { AccountId, TaskId } from '@tandian/kernel';
import { linkSweep } from '@tandian/short-links';
import { resolveShortLink } from '../../application/content/resolve-short-link';
import { passTime } from '../../application/pass-time';
import type { TaskPorts } from '../../application/ports';
import type { TaskDatabase } from '../persistence/task-database';

export const taskDeadlines = (
  database: TaskDatabase,
  ports: Pick<TaskPorts, 'tasks' | 'suspensions' | 'clock'>,
): Job =>
  sweep(
    'task.deadlines',
    (batch) => idsWhere(database.client.task, dueBy(ports.clock.now()), batch),
    passTime(ports),
  );

export const shortLinkChecks = (
  database: TaskDatabase,
  ports: Pick<TaskPorts, 'tasks' | 'clock'>,
  shortLinks: ShortLinks,
): Job =>
  linkSweep(
    'task.resolve-short-links',
    (batch) => idsWhere(database.client.task, { linkCheckAt: { lte: ports.clock.now() } }, batch),
    resolveShortLink(ports, shortLinks),
  );

export const creditRecovery = (
  database: TaskDatabase,
  { standings, rules, clock }: Pick<TaskPorts, 'standings' | 'rules' | 'clock'>,
): NightlyJob => ({
  name: 'task.recover-credit',
  async run() {
    const now = clock.now();
    let count = 0;
    for await (const ids of inBatches<AccountId>((batch) =>
      idsWhere(database.client.standing, { recoversAt: { lte: now } }, batch),
    )) {
      count += (await standings.updateEach(ids, (standing) => standing.recover(rules.credit, now)))
        .length;
    }
    return { en: `${count} influencers recovered credit`, zh: `${count} 位达人恢复了信用分` };
  },
});

/** What had to outlive a deleted account for a while. */
export const lateErasure = (
  database: TaskDatabase,
  { tasks, clock }: Pick<TaskPorts, 'tasks' | 'clock'>,
): NightlyJob => ({
  name: 'task.purge',
  async run() {
    const now = clock.now();
    let links = 0;
    for await (const ids of inBatches<TaskId>((batch) =>
      idsWhere(database.client.task, { eraseAt: { lte: now } }, batch),
    )) {
      const looked = await tasks.updateEach(ids, (task) => task.eraseLinkIfDue(now));
      links += looked.filter(({ state }) => !state.eraseAt).length;
    }
    const blocks = await purge(database, 'task.block', Prisma.sql`keep_until <= ${now}`);
    return {
      en: `${links} links and ${blocks} blocks of deleted accounts erased`,
      zh: `已清除注销账号的 ${links} 条链接和 ${blocks} 条拉黑记录`,
    };
  },
});
