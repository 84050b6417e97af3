import { Money, type Refusal, type Wording } from '@tandian/kernel';
import type { Finding } from '../incident/incident';
import type { TopUpState } from '../top-up/top-up';
import { chargebackWon } from '../top-up/top-up-findings';
import type { Difference } from './match-top-up';
import { hoursSince, type ProviderStatementState } from './provider-statement';
import type { MovementKind, StatedMovement, StatementTotals } from './statement-line';

type Statement = ProviderStatementState;

/** Each incident reaches every member of finance, and more than this mostly means one fault many times over. */
export const MAX_INCIDENTS_PER_MATCH = 100;
const OUTAGE_TOLERATED_HOURS = 24;
const MAX_REFERENCES_NAMED = 5;

const names: Record<MovementKind, Wording> = {
  payment: { zh: '收款', en: 'payment' },
  refund: { zh: '退款', en: 'refund' },
  failed_refund: { zh: '退款失败退回', en: 'failed refund' },
  chargeback: { zh: '拒付', en: 'chargeback' },
  won_chargeback: { zh: '拒付退回', en: 'won chargeback' },
};

const onStatement = (
  { provider, date }: Statement,
  { zh, en }: Wording,
): Pick<Finding, 'provider' | 'detail' | 'detailZh'> => ({
  provider,
  detailZh: `${date} 账单：${zh}`,
  detail: `Statement of ${date}: ${en}`,
});

export function findingsOfDifference(
  statement: Statement,
  topUp: TopUpState,
  { verdict, kind, stated, booked, lines }: Difference,
): Finding[] {
  if (verdict === 'undecided') return [];
  // Finance decides whether to book these. It is the finding that the notification makes, so it is raised once.
  if (kind === 'won_chargeback' && verdict === 'not_in_books')
    return lines.map((line) => chargebackWon(topUp, line));

  const references = lines.slice(0, MAX_REFERENCES_NAMED).map(({ reference }) => reference);
  const named = references.join(', ') || (topUp.reference ?? topUp.id);
  const [theirs, ours] = [stated.toString(), booked.toString()];
  const gap = Math.abs(stated.amount - booked.amount);
  return [
    {
      ...onStatement(statement, {
        zh: `该笔充值的${names[kind].zh}，渠道记录为 ${theirs}，账本记录为 ${ours}（单号 ${named}）`,
        en: `this top-up's ${names[kind].en} is ${theirs} at the provider and ${ours} in the books (${named})`,
      }),
      kind: verdict,
      topUpId: topUp.id,
      accountId: topUp.merchantId,
      role: 'merchant',
      amount: stated.currency === booked.currency ? Money.of(gap, booked.currency) : null,
      about: `${topUp.id}:${kind}:${theirs}:${ours}`,
    },
  ];
}

export const unknownLine = (
  statement: Statement,
  { kind, reference, amount }: StatedMovement,
): Finding => ({
  ...onStatement(statement, {
    zh: `${names[kind].zh} ${amount.toString()} 没有对应的充值（单号 ${reference}）`,
    en: `a ${names[kind].en} of ${amount.toString()} belongs to no top-up (${reference})`,
  }),
  kind: 'not_in_books',
  amount: amount.currency === statement.currency ? amount : null,
  about: `${statement.date}:${kind}:${reference}:${amount.amount}`,
});

export const differencesLeftOut = (statement: Statement, count: number): Finding => ({
  ...onStatement(statement, {
    zh: `另有 ${count} 处差异尚未生成异常`,
    en: `differences that have no incident yet: ${count}`,
  }),
  kind: 'more_differences',
  about: `${statement.date}:${count}`,
});

/** The ledger has one currency, and these fees came with no rate. */
export const feesInOtherCurrencies = (statement: Statement, { fees }: StatementTotals): Finding[] =>
  [...fees]
    .filter(([currency, amount]) => currency !== statement.currency && amount !== 0)
    .map(([currency, amount]) => {
      const sum = `${amount < 0 ? '-' : ''}${Money.of(Math.abs(amount), currency).toString()}`;
      return {
        ...onStatement(statement, {
          zh: `手续费 ${sum} 不是账本币种，未入账`,
          en: `fees of ${sum} are not in the ledger's currency, and are not booked`,
        }),
        kind: 'fee_not_booked',
        about: `${statement.date}:${sum}`,
      };
    });

/** An outage may pass by itself. One cause is raised once a day, however many statements it keeps from us. */
export function findingsOfProblem(statement: Statement, problem: Refusal, now: Date): Finding[] {
  if (problem.kind === 'unavailable' && hoursSince(statement, now) < OUTAGE_TOLERATED_HOURS)
    return [];
  return [
    {
      ...onStatement(statement, problem.explanation),
      kind: 'statement_unavailable',
      about: `${problem.code}:${now.toISOString().slice(0, 10)}`,
    },
  ];
}
