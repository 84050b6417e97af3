import { newId, refusal } from '@tandian/kernel';
import type { PayoutBatchDto } from '../dto/withdrawal-dto';
import type { WalletPorts } from '../ports';

const MAX_LINES = 1000;

export const NothingToPay = refusal('nothing_to_pay', 'conflict', () => ({
  en: 'No approved withdrawal is waiting for a bank transfer.',
  zh: '没有等待银行打款的提现。',
}));

export const makePayoutBatch =
  ({ withdrawals }: Pick<WalletPorts, 'withdrawals'>) =>
  async (): Promise<PayoutBatchDto> => {
    const id = newId<'payout batch'>();
    const taken = await withdrawals.updateEach(await withdrawals.findIdsForBank(MAX_LINES), (it) =>
      it.joinBatch(id),
    );
    const amounts = taken
      .filter(({ state }) => state.batchId === id)
      .map(({ state }) => state.amount);
    if (amounts.length === 0) throw NothingToPay();
    return {
      id,
      status: 'open',
      lines: amounts.length,
      openLines: amounts.length,
      total: amounts.reduce((sum, amount) => sum.plus(amount)),
    };
  };
