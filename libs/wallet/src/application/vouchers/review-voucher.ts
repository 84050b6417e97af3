import type { AccountId } from '@tandian/kernel';
import type { VoucherId } from '../../domain/voucher/voucher';
import { toVoucherDto, type VoucherDto } from '../dto/payment-dto';
import type { WalletPorts } from '../ports';

type Ports = Pick<WalletPorts, 'vouchers'>;

export const approveVoucher =
  ({ vouchers }: Ports) =>
  async ({
    voucherId,
    staffId,
  }: {
    voucherId: VoucherId;
    staffId: AccountId;
  }): Promise<VoucherDto> =>
    toVoucherDto((await vouchers.update(voucherId, (it) => it.approve(staffId))).state, staffId);

export const rejectVoucher =
  ({ vouchers }: Ports) =>
  async ({
    voucherId,
    staffId,
    note,
  }: {
    voucherId: VoucherId;
    staffId: AccountId;
    note: string;
  }): Promise<VoucherDto> =>
    toVoucherDto(
      (await vouchers.update(voucherId, (it) => it.reject(staffId, note))).state,
      staffId,
    );
