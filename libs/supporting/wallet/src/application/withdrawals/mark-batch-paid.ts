import { found, type Language, type Money } from '@tandian/kernel';
import {
  assertInBankFile,
  assertPaidInFull,
  batchSubject,
} from '../../domain/withdrawal/payout-batch';
import { isUnpaid } from '../../domain/withdrawal/withdrawal-life-cycle';
import type { BatchId } from '../../domain/withdrawal/withdrawal-state';
import type { WithdrawalOutcomesDto } from '../dto/withdrawal-outcomes-dto';
import { actOnEach } from './act-on-each';
import { markWithdrawalPaid } from './mark-withdrawal-paid';
import { findHolds, type HoldPorts } from './payout-holds';

export interface MarkBatchPaidCommand {
  batchId: BatchId;
  /** What the bank says that it paid for the lines that are not yet marked. */
  total: Money;
  language: Language;
}

export const markBatchPaid =
  (ports: HoldPorts) =>
  async ({ batchId, total, language }: MarkBatchPaidCommand): Promise<WithdrawalOutcomesDto> => {
    const batch = await ports.withdrawals.findInBatch(batchId);
    found(batch[0], batchSubject);
    const open = batch.filter(isUnpaid);
    const holdOn = await findHolds(
      ports,
      open.map(({ accountId }) => accountId),
    );
    const lines = new Map(
      open.map(({ id, amount, accountId }) => [id, { amount, hold: holdOn(accountId) }]),
    );
    assertPaidInFull([...lines.values()], total);
    return actOnEach(ports, [...lines.keys()], language, (withdrawalId) => {
      assertInBankFile(lines.get(withdrawalId)?.hold ?? null);
      return markWithdrawalPaid(ports)({ withdrawalId });
    });
  };
