import type { AccountId, Money } from '@tandian/kernel';
import type { Holder } from '../../domain/ledger/ledger-account';
import { Voucher } from '../../domain/voucher/voucher';
import { toVoucherDto, type VoucherDto } from '../dto/payment-dto';
import type { WalletPorts } from '../ports';

export interface EnterAdjustmentCommand extends Holder {
  direction: 'credit' | 'debit';
  amount: Money;
  memo: string;
  staffId: AccountId;
}

export const enterAdjustment =
  ({ vouchers, holders, clock }: Pick<WalletPorts, 'vouchers' | 'holders' | 'clock'>) =>
  ({ staffId, ...details }: EnterAdjustmentCommand): Promise<VoucherDto> =>
    holders.whileUnchanged([details.accountId], async () => {
      const voucher = Voucher.forAdjustment(
        await holders.get(details),
        details,
        staffId,
        clock.now(),
      );
      await vouchers.add(voucher);
      return toVoucherDto(voucher.state, staffId);
    });
