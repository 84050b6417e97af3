import type { AccountId, ShortLinks, TaskId } from '@tandian/kernel';
import {
  dueBy,
  idsWhere,
  inBatches,
  type Job,
  linkSweep,
  type NightlyJob,
  sweep,
} from '@tandian/platform';
import { resolveShortLink } from '../../application/content/resolve-short-link';
import type { TaskPorts } from '../../application/ports';
import type { TaskDatabase } from '../persistence/task-database';

export const taskDeadlines = (
  database: TaskDatabase,
  { tasks, clock }: Pick<TaskPorts, 'tasks' | 'clock'>,
): Job =>
  sweep(
    'task.deadlines',
    (batch) => idsWhere(database.client.task, dueBy(clock.now()), batch),
    (id: TaskId) => tasks.update(id, (task) => task.passTime(clock.now())),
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
    return `${count} influencers recovered credit`;
  },
});
