import type { AccountId } from '@tandian/kernel';
import { type Allowance, invoiceable } from '../domain/allowance';
import type { BillingDto } from './dto/invoice-dto';
import type { BillingPorts } from './ports';

export type AllowancePorts = Pick<BillingPorts, 'profiles' | 'invoices' | 'books'>;

export const allowanceOf = async (
  { books, invoices }: AllowancePorts,
  merchantId: AccountId,
): Promise<Allowance> => ({
  ...(await books.getSpending(merchantId)),
  ...(await invoices.totalsOf(merchantId)),
});

export const getBilling =
  (ports: AllowancePorts) =>
  async ({ merchantId }: { merchantId: AccountId }): Promise<BillingDto> => {
    const details = (await ports.profiles.find(merchantId))?.state.buyer.details ?? null;
    const allowance = await allowanceOf(ports, merchantId);
    const canRequest = details && !invoiceable(allowance).isZero();
    return {
      details,
      ...allowance,
      invoiceable: invoiceable(allowance),
      actions: canRequest ? ['edit', 'request_invoice'] : ['edit'],
    };
  };
