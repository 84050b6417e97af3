import type { Money, Viewer } from '@tandian/kernel';
import type { Holder } from '../../domain/ledger/ledger-account';
import { Voucher } from '../../domain/voucher/voucher';
import { toVoucherDto, type VoucherDto } from '../dto/payment-dto';
import type { WalletPorts } from '../ports';

export interface EnterAdjustmentCommand extends Holder {
  direction: 'credit' | 'debit';
  amount: Money;
  memo: string;
  by: Viewer;
}

export const enterAdjustment =
  ({ vouchers, holders, clock }: Pick<WalletPorts, 'vouchers' | 'holders' | 'clock'>) =>
  ({ by, ...details }: EnterAdjustmentCommand): Promise<VoucherDto> =>
    holders.whileUnchanged([details.accountId], async () => {
      const voucher = Voucher.forAdjustment(await holders.get(details), details, by, clock.now());
      await vouchers.add(voucher);
      return toVoucherDto(voucher.state, by);
    });
