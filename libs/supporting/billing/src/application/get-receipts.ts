import { type AccountId, found, type OrderId, recordNumber, type Viewer } from '@tandian/kernel';
import type { OrderReceiptDto, TopUpReceiptDto } from './dto/receipt-dto';
import type { BillingPorts } from './ports';

type Ports = Pick<BillingPorts, 'books' | 'profiles' | 'merchants'>;

async function payerOf(
  { profiles, merchants }: Ports,
  id: AccountId,
): Promise<OrderReceiptDto['payer']> {
  const details = (await profiles.find(id))?.state.buyer.details;
  return { name: details?.name ?? (await merchants.nameOf(id)), taxId: details?.taxId ?? null };
}

export const getTopUpReceipt =
  (ports: Ports) =>
  async ({ id, by }: { id: string; by: Viewer }): Promise<TopUpReceiptDto> => ({
    id,
    number: recordNumber(id),
    ...found(await ports.books.findTopUp(by.accountId, id), {
      en: 'paid top-up',
      zh: '已到账的充值',
    }),
    payer: await payerOf(ports, by.accountId),
  });

export const getOrderReceipt =
  (ports: Ports) =>
  async ({ id, by }: { id: OrderId; by: Viewer }): Promise<OrderReceiptDto> => ({
    id,
    number: recordNumber(id),
    ...found(await ports.books.findOrder(by.accountId, id), {
      en: 'paid order',
      zh: '已支付的订单',
    }),
    payer: await payerOf(ports, by.accountId),
  });
