import type { DatabaseOf } from '@tandian/database';

export type MarketplaceModels = 'marketplace' | 'settingChange' | 'legalDocument' | 'consent';
export type MarketplaceDatabase = DatabaseOf<MarketplaceModels>;
