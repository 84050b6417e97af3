import { values } from '@tandian/contracts';
import { z } from 'zod';

const receipt = {
  number: z.string().describe('The last 8 characters of its id, in upper case.'),
  payer: z
    .object({ name: z.string().nullable(), taxId: z.string().nullable() })
    .describe("From the billing details, or else the owner's nickname or masked phone."),
  paidAt: values.instant,
};

export const topUpReceiptDto = z
  .object({
    id: z.uuid(),
    ...receipt,
    method: z.string().describe("The provider's name, or `bank_transfer`."),
    reference: z.string().nullable().describe("The provider's or the bank's id of the payment."),
    amount: values.money,
    reversed: values.described(values.money, 'Refunded or charged back since.'),
  })
  .meta({ id: 'TopUpReceipt' });
export type TopUpReceiptDto = z.output<typeof topUpReceiptDto>;

export const orderReceiptDto = z
  .object({
    id: values.orderId,
    ...receipt,
    title: z.string(),
    storeName: z.string(),
    slots: z.int(),
    paid: values.described(
      values.money,
      'Every payment for it. The four amounts that follow add up to this.',
    ),
    rewards: values.money,
    fees: values.money,
    refunded: values.money,
    inEscrow: values.money,
  })
  .meta({ id: 'OrderReceipt' });
export type OrderReceiptDto = z.output<typeof orderReceiptDto>;

export const bankTransferDetailsDto = z
  .object({
    accountName: z.string(),
    bank: z.string(),
    accountNumber: z.string(),
    memo: z
      .string()
      .describe("To write in the transfer's remarks, so that finance finds the merchant."),
  })
  .meta({ id: 'BankTransferDetails' });
export type BankTransferDetailsDto = z.output<typeof bankTransferDetailsDto>;
export type BankDetails = Omit<BankTransferDetailsDto, 'memo'>;
