import { newestFirst, type Rows } from '@tandian/database';
import type { MarketplaceHistory, PastChange } from '../../application/ports';
import type { MarketplaceDatabase } from './marketplace-database';

export const sqlMarketplaceHistory = (database: MarketplaceDatabase): MarketplaceHistory => ({
  listChanges: (request) =>
    newestFirst(
      request,
      database.client.settingChange,
      {},
      (row: Rows.SettingChange) => row as PastChange,
    ),
  async findDocument(kind, version) {
    const row = await database.client.legalDocument.findFirst({ where: { kind, version } });
    return row && { ...row, kind };
  },
});
