import { dateInput, monthInput, searchInput } from '@tandian/common-routes';
import type { Application } from '@tandian/composition';
import { values } from '@tandian/contracts';
import { input, pageOf, type Route, route } from '@tandian/http';
import {
  debtDto,
  entryDto,
  incomeDto,
  providerStatementDto,
  providerStatementStatuses,
  reconciliationDto,
  statementDto,
  trialBalanceDto,
  walletDto,
  walletRoles,
} from '@tandian/wallet';
import { z } from 'zod';
import { finance } from './access';

const walletParams = z.object({ id: values.accountId, role: z.enum(walletRoles) });

export const quarterInput = {
  year: input.queryNumber(z.int().min(2000).max(2999)),
  quarter: input.queryNumber(z.int().min(1).max(4)),
};

export const ledgerRoutes = ({ wallet }: Application): Route[] => [
  route({
    name: 'getReconciliation',
    summary: 'Check the books now; with a businessDate, also that day against the providers',
    method: 'get',
    path: '/ledger/reconciliation',
    access: finance,
    query: z.object({ businessDate: dateInput.optional() }),
    returns: reconciliationDto,
    handle: ({ query }) => wallet.reconcile(query),
  }),
  route({
    name: 'listReconciliations',
    summary: "Each night's reconciliation",
    method: 'get',
    path: '/ledger/reconciliations',
    access: finance,
    query: z.object(input.page),
    returns: pageOf(reconciliationDto),
    handle: ({ query }) => wallet.listReconciliations(query),
  }),
  route({
    name: 'listProviderStatements',
    summary: "Each provider's own statement for each day, and how it compares with the books",
    method: 'get',
    path: '/provider-statements',
    access: finance,
    query: z.object({ ...input.page, status: z.enum(providerStatementStatuses).optional() }),
    returns: pageOf(providerStatementDto),
    handle: ({ query }) => wallet.listProviderStatements(query),
  }),
  route({
    name: 'fetchStatementAgain',
    summary: "Have a provider's statement fetched and matched again",
    method: 'post',
    path: '/provider-statements/{id}/fetch-again',
    access: finance,
    params: z.object({ id: values.idOf('provider_statement') }),
    returns: providerStatementDto,
    handle: ({ params }) => wallet.fetchStatementAgain({ statementId: params.id }),
  }),
  route({
    name: 'getTrialBalance',
    summary: 'The trial balance, now or at the end of a day',
    method: 'get',
    path: '/ledger/trial-balance',
    access: finance,
    query: z.object({ through: dateInput.optional() }),
    returns: trialBalanceDto,
    handle: ({ query }) => wallet.getTrialBalance(query),
  }),
  route({
    name: 'listEntries',
    summary: "The ledger's entries, newest first",
    method: 'get',
    path: '/ledger/entries',
    access: finance,
    query: z.object({
      ...input.page,
      month: monthInput.optional(),
      account: searchInput.describe(
        'Such as platform:fees, escrow:<order id> or wallet:merchant:<account id>.',
      ),
    }),
    returns: pageOf(entryDto),
    handle: ({ query }) => wallet.listEntries(query),
  }),
  route({
    name: 'listDebts',
    summary: 'The accounts that owe something',
    method: 'get',
    path: '/ledger/debts',
    access: finance,
    query: z.object(input.page),
    returns: pageOf(debtDto),
    handle: ({ query }) => wallet.listDebts(query),
  }),
  route({
    name: 'listIncome',
    summary: "Each influencer's rewards in a quarter, for tax reporting",
    method: 'get',
    path: '/ledger/income',
    access: finance,
    query: z.object({ ...input.page, ...quarterInput }),
    returns: pageOf(incomeDto),
    handle: ({ query }) => wallet.listIncome(query),
  }),
  route({
    name: 'getWallet',
    summary: "An account's balance in one role",
    method: 'get',
    path: '/accounts/{id}/wallets/{role}',
    access: finance,
    params: walletParams,
    returns: walletDto,
    handle: ({ params }) => wallet.getWallet({ accountId: params.id, role: params.role }),
  }),
  route({
    name: 'listStatements',
    summary: "A wallet's monthly statements",
    method: 'get',
    path: '/accounts/{id}/wallets/{role}/statements',
    access: finance,
    params: walletParams,
    query: z.object(input.page),
    returns: pageOf(statementDto),
    handle: ({ params, query }) =>
      wallet.listStatements({ ...query, holder: { accountId: params.id, role: params.role } }),
  }),
];
