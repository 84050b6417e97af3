import { Money } from '@tandian/kernel';
import type { StatementProvider } from '../../application/gateways/statement-provider';
import type { BookedMovement } from '../../domain/provider-statement/match-top-up';
import type { StatementDay } from '../../domain/provider-statement/provider-statement';
import type { StatementLine } from '../../domain/provider-statement/statement-line';
import type { TopUpState } from '../../domain/top-up/top-up';
import { findTopUpsPosted, withBookedMovements } from '../persistence/sql-booked-movements';
import type { WalletPlatform } from '../persistence/wallet-database';

const FEE_BASIS_POINTS = 60;

/** The amounts, in minor units, of the payments that the sandbox's statement gets wrong. */
const LEFT_OUT = 40_404;
const STATED_SHORT = 40_909;

function toLines({ id }: TopUpState, { kind, amount }: BookedMovement): StatementLine[] {
  const paid = kind === 'payment' ? amount.amount : 0;
  if (paid === LEFT_OUT) return [];
  const { currency } = amount;
  const stated = paid === STATED_SHORT ? Money.of(paid - 100, currency) : amount;
  const origin = { topUpId: id, paymentReference: null };
  return [
    {
      movement: { kind, reference: id, amount: stated, isPending: false, ...origin },
      fee: { amount: paid > 0 ? stated.share(FEE_BASIS_POINTS).amount : 0, currency },
    },
  ];
}

/** The sandbox's provider has no memory, so it copies its statement from our ledger and adds a fee. */
export function sandboxStatements({
  database,
  region,
}: Pick<WalletPlatform, 'database' | 'region'>): StatementProvider {
  async function* linesOf({ startsAt, endsAt }: StatementDay): AsyncGenerator<StatementLine> {
    const ids = await findTopUpsPosted(database, 'sandbox', { from: startsAt, until: endsAt });
    for await (const some of withBookedMovements(database, ids)) {
      for (const { topUp, booked } of some)
        yield* booked
          .filter(({ postedAt }) => postedAt >= startsAt && postedAt < endsAt)
          .flatMap((movement) => toLines(topUp, movement));
    }
  }

  return {
    name: 'sandbox',
    timeZone: region.timeZone,
    readyAfterHours: 0,
    fetch: (day) => Promise.resolve(linesOf(day)),
  };
}
