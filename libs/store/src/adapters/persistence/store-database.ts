import type { DatabaseOf } from '@tandian/platform';

export type StoreModels = 'store' | 'bindingRequest' | 'transfer' | 'fieldRep';
export type StoreDatabase = DatabaseOf<StoreModels>;
