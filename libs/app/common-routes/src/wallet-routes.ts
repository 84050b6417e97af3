import { TooManyGuesses, WrongCode } from '@tandian/account';
import type { Application } from '@tandian/composition';
import { values } from '@tandian/contracts';
import { type Caller, input, pageOf, type Route, route } from '@tandian/http';
import {
  AccountDeleted,
  IllegalTransition,
  InsufficientFunds,
  PhoneRequired,
} from '@tandian/kernel';
import {
  AmountNotPayable,
  AmountTooSmall,
  entryDto,
  type Holder,
  NotTheWholeBalance,
  Payee,
  payeeDto,
  PayeeNotConfirmed,
  PayeeRequired,
  payoutMethods,
  ProviderNotOffered,
  statementDto,
  walletDto,
  withdrawalDto,
  withdrawalStatuses,
} from '@tandian/wallet';
import { z } from 'zod';
import { type Customer, withTeam } from './audience';
import { digitsInput, monthInput, wordsInput } from './inputs';

const payeeInput = input.parsedBy(
  z.object({
    method: z.enum(payoutMethods),
    name: input.text(100),
    account: input.text(100),
    bank: input.optionalText(100),
  }),
  (details) => Payee.parse(details),
);

export const withdrawalParam = input.idParam(values.idOf('withdrawal'));

export function walletRoutes(
  { wallet, platform: { region } }: Application,
  role: Customer,
): Route[] {
  const holderOf = ({ accountId }: Caller): Holder => ({ accountId, role });
  return [
    route({
      name: 'getWallet',
      summary: 'My balance',
      method: 'get',
      path: '/wallet',
      access: withTeam(role, 'manager', 'accountant'),
      returns: walletDto,
      handle: ({ caller }) => wallet.getWallet(holderOf(caller)),
    }),
    route({
      name: 'listEntries',
      summary: "My wallet's entries, newest first",
      method: 'get',
      path: '/wallet/entries',
      access: withTeam(role, 'accountant'),
      query: z.object({ ...input.page, month: monthInput.optional() }),
      returns: pageOf(entryDto),
      handle: ({ caller, query }) => wallet.listEntries({ ...query, holder: holderOf(caller) }),
    }),
    route({
      name: 'listStatements',
      summary: 'A statement for each month in which my wallet moved, up to last night',
      method: 'get',
      path: '/wallet/statements',
      access: withTeam(role, 'accountant'),
      query: z.object(input.page),
      returns: pageOf(statementDto),
      handle: ({ caller, query }) => wallet.listStatements({ ...query, holder: holderOf(caller) }),
    }),
    route({
      name: 'changePayee',
      summary: 'Change my payee, with a change_payee code sent to my phone',
      method: 'put',
      path: '/wallet/payee',
      access: [role],
      body: z.object({ payee: payeeInput, code: digitsInput(6) }),
      returns: payeeDto,
      refusals: [WrongCode, TooManyGuesses, PhoneRequired, ProviderNotOffered, AccountDeleted],
      handle: ({ caller, body }) => wallet.changePayee({ ...body, by: caller }),
    }),
    route({
      name: 'forfeitBalance',
      summary: 'Give up my whole balance, for one that is not worth withdrawing',
      method: 'post',
      path: '/wallet/forfeit',
      access: [role],
      body: z.object({ amount: input.money(region) }),
      returns: walletDto,
      refusals: [NotTheWholeBalance, AmountTooSmall],
      async handle({ caller, body }) {
        await wallet.forfeitBalance({ ...body, by: caller });
        return wallet.getWallet(holderOf(caller));
      },
    }),
    route({
      name: 'requestWithdrawal',
      summary: 'Withdraw money. The whole balance may be below the minimum',
      method: 'post',
      path: '/withdrawals',
      access: [role],
      creates: 'keyed',
      body: z.object({ amount: input.money(region), payee: payeeInput.optional() }),
      returns: withdrawalDto,
      refusals: [
        InsufficientFunds,
        AmountTooSmall,
        AmountNotPayable,
        AccountDeleted,
        PayeeRequired,
        PayeeNotConfirmed,
        PhoneRequired,
        ProviderNotOffered,
      ],
      handle: ({ caller, body }) => wallet.requestWithdrawal({ ...body, by: caller }),
    }),
    route({
      name: 'listWithdrawals',
      summary: 'My withdrawals',
      method: 'get',
      path: '/withdrawals',
      access: withTeam(role, 'accountant'),
      query: input.pageByStatus(withdrawalStatuses).extend({ q: wordsInput }),
      returns: pageOf(withdrawalDto),
      handle: ({ caller, query }) => wallet.listWithdrawals({ ...query, by: caller }),
    }),
    route({
      name: 'getWithdrawal',
      summary: 'One of my withdrawals',
      method: 'get',
      path: '/withdrawals/{id}',
      access: withTeam(role, 'accountant'),
      params: withdrawalParam,
      returns: withdrawalDto,
      handle: ({ caller, params }) => wallet.getWithdrawal({ by: caller, withdrawalId: params.id }),
    }),
    route({
      name: 'cancelWithdrawal',
      summary: 'Take back a withdrawal that is not yet approved',
      method: 'post',
      path: '/withdrawals/{id}/cancel',
      access: [role],
      params: withdrawalParam,
      returns: withdrawalDto,
      refusals: [IllegalTransition],
      handle: ({ caller, params }) =>
        wallet.cancelWithdrawal({ by: caller, withdrawalId: params.id }),
    }),
  ];
}
