import { v7 } from 'uuid';

declare const kind: unique symbol;

/** A UUID that the compiler will not confuse with the id of another kind of record. */
export type Id<Kind extends string> = string & { readonly [kind]: Kind };

export type AccountId = Id<'account'>;
export type ChannelId = Id<'channel'>;
export type StoreId = Id<'store'>;
export type OrderId = Id<'order'>;
export type CampaignId = Id<'campaign'>;
export type TaskId = Id<'task'>;
export type TopUpId = Id<'top-up'>;

/** UUIDv7: ids sort by creation time, which keeps indexes compact and gives lists their order. */
export const newId = <Kind extends string>(): Id<Kind> => v7() as Id<Kind>;

/** The real time at which an id was made, whatever the business clock said. */
export const timeOfId = (id: string): Date =>
  new Date(parseInt(id.slice(0, 8) + id.slice(9, 13), 16));

export const byId = <Item extends { readonly id: string }>(
  items: readonly Item[],
): Map<Item['id'], Item> => new Map(items.map((item) => [item.id, item]));
