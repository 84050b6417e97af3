import { marketplaceEvents } from '@tandian/contracts';
import { type Rows, Table } from '@tandian/database';
import { eventsOf } from '@tandian/events';
import { newId } from '@tandian/kernel';
import { SqlRepository, type Storage } from '@tandian/repositories';
import { documentKinds } from '../../domain/legal-document';
import {
  type Changed,
  Marketplace,
  MARKETPLACE_ID,
  type MarketplaceRepository,
  type MarketplaceState,
} from '../../domain/marketplace';
import {
  changedInColumn,
  documentsColumn,
  profileColumn,
  rulesColumn,
  settingColumn,
} from './marketplace-columns';
import type { MarketplaceDatabase } from './marketplace-database';

const toRow = (state: MarketplaceState): Rows.Marketplace => ({
  id: state.id,
  revision: state.revision,
  profile: profileColumn.write(state.profile),
  documents: documentsColumn.write(state.documents),
  rules: rulesColumn.write(state.rules),
  changedIn: changedInColumn.write(state.changedIn),
});

const toState = (row: Rows.Marketplace): MarketplaceState => ({
  id: MARKETPLACE_ID,
  revision: row.revision,
  profile: profileColumn.read(row.profile),
  documents: documentsColumn.read(row.documents),
  rules: rulesColumn.read(row.rules),
  changedIn: changedInColumn.read(row.changedIn),
});

const toChangeRow = ({
  setting,
  before,
  after,
  adminId,
  changedAt,
}: Changed): Rows.SettingChange => ({
  id: newId(),
  setting,
  before: settingColumn.write(before),
  after: settingColumn.write(after),
  adminId,
  changedAt,
});

const takeEvents = eventsOf<MarketplaceState, object>(() => ({})).as<Changed>({
  Changed: marketplaceEvents.changed,
});

export class SqlMarketplaceRepository
  extends SqlRepository<Marketplace, Rows.Marketplace, MarketplaceDatabase>
  implements MarketplaceRepository
{
  readonly #changes = new Table<Rows.SettingChange>(
    this.storage.database,
    'marketplace.setting_change',
  );

  constructor(storage: Storage<MarketplaceDatabase>) {
    super(storage, {
      table: 'marketplace.marketplace',
      subject: { en: 'marketplace', zh: '平台' },
      toRow,
      restore: (row) => Marketplace.restore(toState(row)),
      takeEvents,
    });
  }

  async load(): Promise<Marketplace> {
    return (await this.find(MARKETPLACE_ID)) ?? Marketplace.blank();
  }

  async loadIfLaterThan(revision: number): Promise<Marketplace | undefined> {
    const later = await this.storage.database.query<{ id: string }[]>`
      SELECT id FROM marketplace.marketplace WHERE revision > ${revision}`;
    return later.length > 0 ? this.load() : undefined;
  }

  revise(decide: (marketplace: Marketplace) => void): Promise<Marketplace> {
    return this.updateOrStart(Marketplace.blank(), decide);
  }

  protected override async saveChildren(
    { state }: Marketplace,
    events: readonly Changed[],
  ): Promise<void> {
    await this.#changes.insert(events.map(toChangeRow));
    for (const kind of documentKinds) {
      const { version, text } = state.documents[kind];
      const publishedAt = events.find(({ setting }) => setting === kind)?.changedAt;
      if (publishedAt && text !== null)
        await this.client.legalDocument.createMany({ data: { kind, version, text, publishedAt } });
    }
  }
}
