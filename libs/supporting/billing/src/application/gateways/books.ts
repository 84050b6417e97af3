import type { AccountId, OrderId } from '@tandian/kernel';
import type { Allowance } from '../../domain/allowance';
import type { OrderReceiptDto, TopUpReceiptDto } from '../dto/receipt-dto';

type Facts<Receipt> = Omit<Receipt, 'id' | 'number' | 'payer'>;

/** What the wallet's books say that a merchant has paid. */
export interface Books {
  getSpending(merchantId: AccountId): Promise<Pick<Allowance, 'spent' | 'unpaid'>>;
  /** Null unless it is this merchant's and has been credited. */
  findTopUp(merchantId: AccountId, id: string): Promise<Facts<TopUpReceiptDto> | null>;
  /** Null unless it is this merchant's and has been paid. */
  findOrder(merchantId: AccountId, id: OrderId): Promise<Facts<OrderReceiptDto> | null>;
}
