import type { DatabaseOf } from '@tandian/database';

export type StoreModels = 'store' | 'bindingRequest' | 'transfer' | 'fieldRep';
export type StoreDatabase = DatabaseOf<StoreModels>;
