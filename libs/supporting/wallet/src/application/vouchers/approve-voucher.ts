import type { Viewer } from '@tandian/kernel';
import { walletsOf } from '../../domain/ledger/ledger-account';
import type { VoucherId } from '../../domain/voucher/voucher';
import { toVoucherDto, type VoucherDto } from '../dto/payment-dto';
import type { WalletPorts } from '../ports';

export interface ApproveVoucherCommand {
  voucherId: VoucherId;
  by: Viewer;
}

export const approveVoucher =
  ({ vouchers, debts, ledger, holders, rules, clock }: WalletPorts) =>
  async ({ voucherId, by }: ApproveVoucherCommand): Promise<VoucherDto> => {
    const { kind, accountId, amount, requesterId } = (await vouchers.get(voucherId)).state;
    const officers = [
      await holders.getOfficer(requesterId),
      await holders.getOfficer(by.accountId),
    ] as const;
    return ledger.whileLocked(walletsOf(accountId), async () => {
      const { state } = await vouchers.update(voucherId, (it) =>
        it.approve(by, officers, rules, clock.now()),
      );
      if (kind === 'write_off')
        await debts.update(accountId, (it) => it.writeOff(amount, voucherId));
      return toVoucherDto(state, by);
    });
  };
