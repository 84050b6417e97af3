import { newestFirst, readCursor, toPage } from '@tandian/database';
import { type AccountId, mapPage } from '@tandian/kernel';
import { z } from 'zod';
import {
  influencerView,
  type InfluencerViewPorts,
  toStandingDto,
} from '../../application/dto/standing-dto';
import type { TaskPorts } from '../../application/ports';
import type { StandingQueries } from '../../application/task-queries';
import { isReversible } from '../../domain/standing/credit-history';
import { toCreditChange } from './sql-standing-repository';
import type { TaskDatabase } from './task-database';

export const sqlStandingQueries = (
  database: TaskDatabase,
  ports: InfluencerViewPorts & Pick<TaskPorts, 'influencers' | 'stores' | 'rules'>,
): StandingQueries => ({
  async getStanding({ influencerId }) {
    const { id } = await ports.influencers.get(influencerId);
    return toStandingDto((await ports.standings.findMany([id]))(id));
  },

  async listCreditChanges({ influencerId, party, ...request }) {
    const page = await newestFirst(
      request,
      database.client.creditChange,
      { influencerId },
      toCreditChange,
    );
    const undoing = await database.client.creditChange.findMany({
      where: { influencerId, reason: { in: ['reversal', 'excused'] } },
    });
    return mapPage(page, (change) => ({
      ...change,
      actions:
        party === 'staff' && isReversible(change, undoing.map(toCreditChange)) ? ['reverse'] : [],
    }));
  },

  async countAudience({ by, storeIds, ...filter }) {
    const barred = await database.query<{ id: AccountId }[]>`
      SELECT id FROM task.standing WHERE credit < ${ports.rules.minCredit}
      UNION SELECT influencer_id FROM task.block WHERE merchant_id = ${by.accountId}::uuid`;
    const own = await ports.stores.findStoresServedBy(by);
    return ports.influencers.count(filter, {
      cities: await ports.stores.findCitiesOf(storeIds.filter((id) => own.includes(id))),
      exceptIds: [by.accountId, ...barred.map(({ id }) => id)],
    });
  },

  async listBlocked({ by, ...request }) {
    const before = readCursor(request, z.uuid());
    const rows = await database.client.block.findMany({
      where: {
        merchantId: by.accountId,
        keepUntil: null,
        ...(before && { influencerId: { lt: before } }),
      },
      orderBy: { influencerId: 'desc' },
      take: request.limit + 1,
    });
    const blocked = await ports.influencers.findMany(
      rows.map(({ influencerId }) => influencerId as AccountId),
    );
    blocked.sort((a, b) => b.id.localeCompare(a.id));
    return toPage(blocked, request, ({ id }) => id, await influencerView(ports, blocked, by));
  },
});
