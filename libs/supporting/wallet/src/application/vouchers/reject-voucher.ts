import type { AccountId } from '@tandian/kernel';
import type { VoucherId } from '../../domain/voucher/voucher';
import { toVoucherDto, type VoucherDto } from '../dto/payment-dto';
import type { WalletPorts } from '../ports';

export interface RejectVoucherCommand {
  voucherId: VoucherId;
  staffId: AccountId;
  note: string;
}

export const rejectVoucher =
  ({ vouchers }: Pick<WalletPorts, 'vouchers'>) =>
  async ({ voucherId, staffId, note }: RejectVoucherCommand): Promise<VoucherDto> =>
    toVoucherDto(
      (await vouchers.update(voucherId, (it) => it.reject(staffId, note))).state,
      staffId,
    );
