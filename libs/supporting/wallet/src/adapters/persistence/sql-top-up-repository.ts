import { topUpEvents, values } from '@tandian/contracts';
import type { Rows } from '@tandian/database';
import { eventsOf } from '@tandian/events';
import { type AccountId, Money, type TopUpId } from '@tandian/kernel';
import { jsonColumn } from '@tandian/repositories';
import { z } from 'zod';
import type { Ledger } from '../../domain/ledger/ledger';
import { type Reversal, reversalCauses } from '../../domain/top-up/payment-report';
import {
  TopUp,
  type TopUpEvent,
  topUpLifeCycle,
  type TopUpRepository,
  type TopUpState,
  type TopUpStatus,
} from '../../domain/top-up/top-up';
import { SqlBookedRepository } from './sql-booked-repository';
import type { WalletPlatform } from './wallet-database';

const reversalsColumn = jsonColumn<readonly Reversal[]>(
  z
    .array(
      z.object({
        reference: z.string(),
        cause: z.enum(reversalCauses),
        amount: values.money,
        undone: z.boolean(),
      }),
    )
    .readonly(),
);

export const toTopUpState = ({ currency, ...row }: Rows.TopUp): TopUpState => ({
  ...row,
  id: row.id as TopUpId,
  merchantId: row.merchantId as AccountId,
  status: row.status as TopUpStatus,
  amount: Money.of(row.amount, currency),
  refunded: Money.of(row.refunded, currency),
  chargedBack: Money.of(row.chargedBack, currency),
  reversals: reversalsColumn.read(row.reversals),
});

export const sqlTopUpRepository = (platform: WalletPlatform, ledger: Ledger): TopUpRepository =>
  new SqlBookedRepository<TopUp, Rows.TopUp>(platform, ledger, {
    table: 'wallet.top_up',
    subject: topUpLifeCycle.subject,
    toRow: ({ amount, refunded, chargedBack, reversals, ...topUp }) => ({
      ...topUp,
      currency: amount.currency,
      amount: BigInt(amount.amount),
      refunded: BigInt(refunded.amount),
      chargedBack: BigInt(chargedBack.amount),
      reversals: reversalsColumn.write(reversals),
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
      Restored: topUpEvents.restored,
    }),
  });
