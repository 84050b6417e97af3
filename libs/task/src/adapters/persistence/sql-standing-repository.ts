import { internalEvent, standingEvents, values } from '@tandian/contracts';
import {
  groupedListLookup,
  groupedWrite,
  idsWhere,
  type IfLocked,
  type Rows,
  Table,
} from '@tandian/database';
import { eventsOf } from '@tandian/events';
import { type AccountId, byId, found } from '@tandian/kernel';
import { BatchedSqlRepository, type Storage } from '@tandian/repositories';
import {
  type CreditChange,
  type CreditChangeId,
  NotReversible,
} from '../../domain/standing/credit-history';
import {
  Standing,
  type StandingEvent,
  type StandingRepository,
  type StandingState,
} from '../../domain/standing/standing';
import type { TaskRules } from '../../domain/task-rules';
import type { TaskDatabase } from './task-database';

export const creditChangedOutOfOrder = internalEvent('standing.changed_out_of_order', {
  influencerId: values.accountId,
});

const takeEvents = eventsOf(({ id }: StandingState) => ({ influencerId: id })).as<StandingEvent>({
  CreditChanged: standingEvents.creditChanged,
  ChangedOutOfOrder: creditChangedOutOfOrder,
});

const toState = (row: Rows.Standing): StandingState => ({
  ...row,
  id: row.id as AccountId,
  inheritedFrom: row.inheritedFrom as AccountId[],
});

export const toCreditChange = (row: Rows.CreditChange): CreditChange => row as CreditChange;

export class SqlStandingRepository
  extends BatchedSqlRepository<Standing, Rows.Standing, TaskDatabase>
  implements StandingRepository
{
  readonly #findStates = groupedListLookup(this.storage.database, async (ids: AccountId[]) =>
    byId((await this.table.read(ids)).map(toState)),
  );
  readonly #changes = new Table<Rows.CreditChange>(this.storage.database, 'task.credit_change');
  readonly #addChanges = groupedWrite(this.storage.database, (lists: Rows.CreditChange[][]) =>
    this.#changes.insert(lists.flat()),
  );

  constructor(
    storage: Storage<TaskDatabase>,
    private readonly rules: Pick<TaskRules, 'credit'>,
  ) {
    super(storage, {
      table: 'task.standing',
      subject: { en: 'influencer', zh: '达人' },
      toRow: (state) => ({ ...state, inheritedFrom: [...state.inheritedFrom] }),
      restore: (row) => Standing.restore(toState(row)),
      takeEvents,
      conflicts: { credit_change_reverses_id_key: NotReversible },
    });
  }

  async findMany(ids: readonly AccountId[]): Promise<(id: AccountId) => StandingState> {
    const known = byId(await this.#findStates(ids));
    return (id) => known.get(id) ?? Standing.fresh(id, this.rules.credit).state;
  }

  async getChange(id: CreditChangeId): Promise<CreditChange> {
    const row = await this.client.creditChange.findUnique({ where: { id } });
    return toCreditChange(found(row, { en: 'credit change', zh: '信用记录' }));
  }

  updateWithHistory(
    id: AccountId,
    decide: (standing: Standing, history: readonly CreditChange[]) => void,
  ): Promise<Standing> {
    return this.storage.database.transaction(async () => {
      await this.lockOrStart([id]);
      const rows = await this.client.creditChange.findMany({
        where: { influencerId: id },
        orderBy: { id: 'asc' },
      });
      return this.update(id, (standing) => decide(standing, rows.map(toCreditChange)));
    });
  }

  findHeirIds(formerId: AccountId): Promise<AccountId[]> {
    return idsWhere(this.client.standing, { inheritedFrom: { has: formerId } });
  }

  /** Locks these influencers' standings, first making those of newcomers. */
  async lockOrStart(
    ids: readonly AccountId[],
    ifLocked: IfLocked = 'wait',
  ): Promise<Map<string, Standing>> {
    const fresh = [...new Set(ids)].map((id) => Standing.fresh(id, this.rules.credit));
    await this.insertMissing(fresh);
    return this.lock(ids, ifLocked);
  }

  protected override async saveChildren(
    _standing: Standing,
    events: readonly StandingEvent[],
  ): Promise<void> {
    const changes = events.filter((event) => event.type === 'CreditChanged');
    if (changes.length > 0) await this.#addChanges(changes);
  }
}
