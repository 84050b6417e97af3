import type { AccountId } from '@tandian/kernel';
import type { VoucherId } from '../../domain/voucher/voucher';
import { toVoucherDto, type VoucherDto } from '../dto/payment-dto';
import type { WalletPorts } from '../ports';

export interface ApproveVoucherCommand {
  voucherId: VoucherId;
  staffId: AccountId;
}

export const approveVoucher =
  ({ vouchers }: Pick<WalletPorts, 'vouchers'>) =>
  async ({ voucherId, staffId }: ApproveVoucherCommand): Promise<VoucherDto> =>
    toVoucherDto((await vouchers.update(voucherId, (it) => it.approve(staffId))).state, staffId);
