import { values } from '@tandian/contracts';
import { z } from 'zod';
import { walletRoles } from '../../domain/ledger/ledger-account';
import { rewardStages } from '../../domain/unpaid-reward';
import { payoutHolds } from '../../domain/withdrawal/payout-hold';
import { entryDto, walletDto } from './books-dto';
import { voucherDto } from './payment-dto';

const { orderTitle, storeName } = entryDto.shape;
const order = { orderId: values.orderId, orderTitle, storeName };
const { pending, owed, payee } = walletDto.shape;

export const moneyOverviewDto = z
  .object({
    balances: z.array(z.object({ role: z.enum(walletRoles), available: values.money })),
    inEscrow: values.money,
    beingWithdrawn: values.money,
    pending,
    owed,
    heldBy: z.enum(payoutHolds).nullable().describe('Why no money may leave for now.'),
    payee,
    escrows: z
      .array(z.object({ ...order, amount: values.money }))
      .describe('The newest 100 orders whose escrow holds something.'),
    rewards: z
      .array(
        z.object({
          taskId: values.taskId,
          ...order,
          stage: z.enum(rewardStages),
          amount: values.money,
          dueAt: values.instant
            .nullable()
            .describe('When it is paid if the merchant stays silent.'),
        }),
      )
      .describe('Those for published content that are approved or in dispute, and not yet paid.'),
    vouchers: z
      .array(
        z.object({
          id: voucherDto.shape.id,
          kind: voucherDto.shape.kind,
          direction: voucherDto.shape.direction,
          amount: values.money,
          createdAt: values.instant,
        }),
      )
      .describe('Bank transfers, adjustments and write-offs that wait for a second person.'),
  })
  .meta({ id: 'MoneyOverview' });
export type MoneyOverviewDto = z.output<typeof moneyOverviewDto>;
