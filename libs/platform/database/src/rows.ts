import type * as Models from './generated/client';
import type { SearchColumns } from './search-columns';

export type * from './generated/client';

type Read<Model> = Omit<Model, keyof SearchColumns>;

export type Account = Read<Models.Account>;
export type Offer = Read<Models.Offer>;
export type Order = Read<Models.Order>;
export type Store = Read<Models.Store>;
export type Withdrawal = Read<Models.Withdrawal>;
