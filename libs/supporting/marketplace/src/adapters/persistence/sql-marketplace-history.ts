import { newestFirst, type Rows } from '@tandian/database';
import type { AccountId } from '@tandian/kernel';
import type { MarketplaceHistory, PastChange } from '../../application/ports';
import { settingColumn } from './marketplace-columns';
import type { MarketplaceDatabase } from './marketplace-database';

const toPastChange = (row: Rows.SettingChange): PastChange => ({
  ...row,
  before: settingColumn.read(row.before),
  after: settingColumn.read(row.after),
  adminId: row.adminId as AccountId,
});

export const sqlMarketplaceHistory = (database: MarketplaceDatabase): MarketplaceHistory => ({
  listChanges: (request) => newestFirst(request, database.client.settingChange, {}, toPastChange),
  async findDocument(kind, version) {
    const row = await database.client.legalDocument.findFirst({ where: { kind, version } });
    return row && { ...row, kind };
  },
});
