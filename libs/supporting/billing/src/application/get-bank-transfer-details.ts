import { recordNumber, type Viewer } from '@tandian/kernel';
import type { BankTransferDetailsDto } from './dto/receipt-dto';
import type { BillingPorts } from './ports';

/** The memo is the number by which the console's search finds the account. */
export const getBankTransferDetails =
  ({ bankDetails }: Pick<BillingPorts, 'bankDetails'>) =>
  ({ by }: { by: Viewer }): BankTransferDetailsDto | null =>
    bankDetails ? { ...bankDetails, memo: recordNumber(by.accountId) } : null;
