import { newId, refusal } from '@tandian/kernel';
import type { WithdrawalState } from '../../domain/withdrawal/withdrawal-state';
import type { PayoutBatchDto } from '../dto/withdrawal-dto';
import { findHolds, type HoldPorts } from './payout-holds';

const MAX_LINES = 1000;

export const NothingToPay = refusal('nothing_to_pay', 'conflict', () => ({
  en: 'No approved withdrawal is waiting for a bank transfer, other than any that are on hold.',
  zh: '没有等待银行打款的提现（暂停打款的除外）。',
}));

type Line = Pick<WithdrawalState, 'id' | 'accountId'>;

/** Looks past those that are held, which would otherwise fill every batch. */
async function findPayable(ports: HoldPorts): Promise<Line[]> {
  const payable: Line[] = [];
  let page: Line[] = [];
  do {
    page = await ports.withdrawals.findForBank(page.at(-1)?.id, MAX_LINES);
    const holdOn = await findHolds(
      ports,
      page.map(({ accountId }) => accountId),
    );
    payable.push(...page.filter(({ accountId }) => !holdOn(accountId)));
  } while (page.length === MAX_LINES && payable.length < MAX_LINES);
  return payable.slice(0, MAX_LINES);
}

export const makePayoutBatch = (ports: HoldPorts) => async (): Promise<PayoutBatchDto> => {
  const id = newId<'payout batch'>();
  const lines = await findPayable(ports);
  const accountIds = lines.map(({ accountId }) => accountId);
  const taken = await ports.holders.whileUnchanged(accountIds, async () => {
    const holdOn = await findHolds(ports, accountIds);
    return ports.withdrawals.updateEach(
      lines.map((line) => line.id),
      (it) => it.joinBatch(id, holdOn(it.state.accountId), ports.clock.now()),
    );
  });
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
