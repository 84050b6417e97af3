import type { AccountId, Money } from '@tandian/kernel';
import { Voucher } from '../../domain/voucher/voucher';
import { toVoucherDto, type VoucherDto } from '../dto/payment-dto';
import type { WalletPorts } from '../ports';

export interface EnterWriteOffCommand {
  accountId: AccountId;
  amount: Money;
  memo: string;
  staffId: AccountId;
}

export const enterWriteOff =
  ({ vouchers, debts, clock }: Pick<WalletPorts, 'vouchers' | 'debts' | 'clock'>) =>
  async ({ accountId, amount, memo, staffId }: EnterWriteOffCommand): Promise<VoucherDto> => {
    const voucher = Voucher.forWriteOff(
      await debts.of(accountId),
      amount,
      memo,
      staffId,
      clock.now(),
    );
    await vouchers.add(voucher);
    return toVoucherDto(voucher.state, staffId);
  };
