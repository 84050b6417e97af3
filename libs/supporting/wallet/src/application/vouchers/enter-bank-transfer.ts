import type { AccountId, Money, Viewer } from '@tandian/kernel';
import { Voucher } from '../../domain/voucher/voucher';
import { toVoucherDto, type VoucherDto } from '../dto/payment-dto';
import type { WalletPorts } from '../ports';

export interface EnterBankTransferCommand {
  merchantId: AccountId;
  amount: Money;
  reference: string;
  memo: string;
  by: Viewer;
}

export const enterBankTransfer =
  ({ vouchers, holders, clock }: Pick<WalletPorts, 'vouchers' | 'holders' | 'clock'>) =>
  ({ merchantId, amount, reference, memo, by }: EnterBankTransferCommand): Promise<VoucherDto> =>
    holders.whileUnchanged([merchantId], async () => {
      const merchant = await holders.get({ accountId: merchantId, role: 'merchant' });
      const voucher = Voucher.forBankTransfer(merchant, amount, reference, memo, by, clock.now());
      await vouchers.add(voucher);
      return toVoucherDto(voucher.state, by);
    });
