import type { Application } from '@tandian/composition';
import { input, pageOf, type Route, route } from '@tandian/http';
import { mapPage, type Page } from '@tandian/kernel';
import { entryDto, moneyOverviewDto, topUpDto, walletRoles, withdrawalDto } from '@tandian/wallet';
import { z } from 'zod';
import { financeAndSupport } from './access';
import { accountParam } from './account-routes';

const reading = { method: 'get', access: financeAndSupport, params: accountParam } as const;

/** Finance acts on these records through their own routes. */
const withoutActions = <Item>(page: Page<Item>): Page<Item> =>
  mapPage(page, (item) => ({ ...item, actions: [] }));

/** All that it takes to answer a customer who asks where their money is. */
export const accountMoneyRoutes = ({ wallet }: Application): Route[] => [
  route({
    ...reading,
    name: 'getMoneyOverview',
    summary: "Everywhere that an account's money is now",
    path: '/accounts/{id}/money',
    returns: moneyOverviewDto,
    handle: ({ params }) => wallet.getMoneyOverview({ accountId: params.id }),
  }),
  route({
    ...reading,
    name: 'listWithdrawalsOfAccount',
    summary: "An account's withdrawals, newest first",
    path: '/accounts/{id}/money/withdrawals',
    query: z.object(input.page),
    returns: pageOf(withdrawalDto),
    handle: async ({ caller, params, query }) =>
      withoutActions(await wallet.listWithdrawals({ ...query, accountId: params.id, by: caller })),
  }),
  route({
    ...reading,
    name: 'listTopUpsOfAccount',
    summary: "An account's top-ups, newest first",
    path: '/accounts/{id}/money/top-ups',
    query: z.object(input.page),
    returns: pageOf(topUpDto),
    handle: async ({ caller, params, query }) =>
      withoutActions(await wallet.listTopUps({ ...query, merchantId: params.id, by: caller })),
  }),
  route({
    ...reading,
    name: 'listEntriesOfAccount',
    summary: "The entries of one of an account's wallets, newest first",
    path: '/accounts/{id}/money/entries',
    query: z.object({ ...input.page, role: z.enum(walletRoles) }),
    returns: pageOf(entryDto),
    handle: ({ params, query: { role, ...page } }) =>
      wallet.listEntries({ ...page, holder: { accountId: params.id, role } }),
  }),
];
