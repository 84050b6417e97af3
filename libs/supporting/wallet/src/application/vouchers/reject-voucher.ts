import type { Viewer } from '@tandian/kernel';
import type { VoucherId } from '../../domain/voucher/voucher';
import { toVoucherDto, type VoucherDto } from '../dto/payment-dto';
import type { WalletPorts } from '../ports';

export interface RejectVoucherCommand {
  voucherId: VoucherId;
  by: Viewer;
  note: string;
}

export const rejectVoucher =
  ({ vouchers }: Pick<WalletPorts, 'vouchers'>) =>
  async ({ voucherId, by, note }: RejectVoucherCommand): Promise<VoucherDto> =>
    toVoucherDto((await vouchers.update(voucherId, (it) => it.reject(by, note))).state, by);
