import type { AccountId, Money, Viewer } from '@tandian/kernel';
import { Voucher } from '../../domain/voucher/voucher';
import { toVoucherDto, type VoucherDto } from '../dto/payment-dto';
import type { WalletPorts } from '../ports';

export interface EnterWriteOffCommand {
  accountId: AccountId;
  amount: Money;
  memo: string;
  by: Viewer;
}

export const enterWriteOff =
  ({ vouchers, debts, clock }: Pick<WalletPorts, 'vouchers' | 'debts' | 'clock'>) =>
  async ({ accountId, amount, memo, by }: EnterWriteOffCommand): Promise<VoucherDto> => {
    const voucher = Voucher.forWriteOff(await debts.of(accountId), amount, memo, by, clock.now());
    await vouchers.add(voucher);
    return toVoucherDto(voucher.state, by);
  };
