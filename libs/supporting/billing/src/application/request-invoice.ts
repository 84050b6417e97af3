import type { Viewer } from '@tandian/kernel';
import { Invoice, type InvoiceRequest } from '../domain/invoice';
import { type InvoiceDto, toInvoiceDto } from './dto/invoice-dto';
import { allowanceOf, type AllowancePorts } from './get-billing';
import type { BillingPorts } from './ports';

export const requestInvoice =
  (ports: AllowancePorts & Pick<BillingPorts, 'merchants' | 'clock'>) =>
  ({ by, ...request }: InvoiceRequest & { by: Viewer }): Promise<InvoiceDto> =>
    ports.merchants.whilePresent(by.accountId, () =>
      // The lock comes before the sums, so two requests at once cannot both use the same amount.
      ports.profiles.whileLocked(by.accountId, async (profile) => {
        const allowance = await allowanceOf(ports, by.accountId);
        const invoice = Invoice.request(profile, request, allowance, ports.clock.now());
        await ports.invoices.add(invoice);
        return toInvoiceDto(invoice.state, by.party);
      }),
    );
