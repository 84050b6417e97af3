import { topUpEvents } from '@tandian/contracts';
import { type AccountId, Money, type TopUpId } from '@tandian/kernel';
import { eventsOf, type Rows } from '@tandian/platform';
import type { Ledger } from '../../domain/ledger/posting';
import {
  TopUp,
  type TopUpEvent,
  topUpLifeCycle,
  type TopUpRepository,
  type TopUpState,
  type TopUpStatus,
} from '../../domain/top-up/top-up';
import { BookedTable } from './booked-table';
import type { WalletPlatform } from './wallet-database';

export const toTopUpState = ({ currency, ...row }: Rows.TopUp): TopUpState => ({
  ...row,
  id: row.id as TopUpId,
  merchantId: row.merchantId as AccountId,
  status: row.status as TopUpStatus,
  amount: Money.of(row.amount, currency),
  refunded: Money.of(row.refunded, currency),
  chargedBack: Money.of(row.chargedBack, currency),
});

export const topUpTable = (platform: WalletPlatform, ledger: Ledger): TopUpRepository =>
  new BookedTable<TopUp, Rows.TopUp>(platform, ledger, {
    table: 'wallet.top_up',
    subject: topUpLifeCycle.subject,
    toRow: ({ amount, refunded, chargedBack, ...topUp }) => ({
      ...topUp,
      currency: amount.currency,
      amount: BigInt(amount.amount),
      refunded: BigInt(refunded.amount),
      chargedBack: BigInt(chargedBack.amount),
    }),
    restore: (row) => TopUp.restore(toTopUpState(row)),
    takeEvents: eventsOf(({ id, merchantId, amount }: TopUpState) => ({
      topUpId: id,
      merchantId,
      amount,
    })).as<TopUpEvent>({
      Started: topUpEvents.started,
      Paid: topUpEvents.paid,
      Expired: topUpEvents.expired,
      Reversed: topUpEvents.reversed,
    }),
  });
