import type { ConsentRepository } from '../../domain/consent';
import type { MarketplaceDatabase } from './marketplace-database';

export const sqlConsentRepository = (database: MarketplaceDatabase): ConsentRepository => ({
  async add(consent) {
    await database.client.consent.createMany({ data: consent, skipDuplicates: true });
  },
  async findAllOf(accountId) {
    const rows = await database.client.consent.findMany({
      where: { accountId },
      orderBy: { termsVersion: 'asc' },
    });
    return rows.map((row) => ({ ...row, accountId }));
  },
});
