import { values } from '@tandian/contracts';
import type { Party, Viewer } from '@tandian/kernel';
import { z } from 'zod';
import {
  bindingLifeCycle,
  bindingRejectionReasons,
  type BindingState,
  bindingStatuses,
} from '../../domain/binding/binding';
import {
  transferActions,
  transferRejectionReasons,
  type TransferState,
  transferStatuses,
} from '../../domain/transfer/transfer';
import type { StorePorts } from '../ports';
import { personDto } from './person-dto';

export const bindingDto = z
  .object({
    id: values.idOf('binding'),
    status: z.enum(bindingStatuses),
    storeId: values.storeId,
    storeName: z.string(),
    merchantId: values.accountId,
    evidence: values.evidence,
    rejection: values.rejectionOf(bindingRejectionReasons).nullable(),
    createdAt: values.instant,
    actions: values.actions,
  })
  .meta({ id: 'Binding' });
export type BindingDto = z.output<typeof bindingDto>;

export const toBindingDto = (binding: BindingState, party: Party): BindingDto => ({
  ...binding,
  actions: bindingLifeCycle.actionsFor(party, binding.status),
});

export const transferDto = z
  .object({
    id: values.idOf('transfer'),
    status: z.enum(transferStatuses),
    storeId: values.storeId,
    storeName: z.string(),
    from: personDto,
    to: personDto,
    dueAt: values.instant.nullable().describe('The time by which the offer must be accepted.'),
    rejection: values.rejectionOf(transferRejectionReasons).nullable(),
    createdAt: values.instant,
    actions: values.actions,
  })
  .meta({ id: 'Transfer' });
export type TransferDto = z.output<typeof transferDto>;

export type TransferViewPorts = Pick<StorePorts, 'people' | 'clock'>;

/** Looks up the people in these transfers, once, and answers with a way to show each. */
export async function transferView(
  { people, clock }: TransferViewPorts,
  transfers: readonly TransferState[],
  by: Viewer,
): Promise<(transfer: TransferState) => TransferDto> {
  const describe = await people.describe(transfers.flatMap(({ fromId, toId }) => [fromId, toId]));
  return (transfer) => ({
    id: transfer.id,
    status: transfer.status,
    storeId: transfer.storeId,
    storeName: transfer.storeName,
    from: describe(transfer.fromId),
    to: describe(transfer.toId),
    dueAt: transfer.deadline?.at ?? null,
    rejection: transfer.rejection,
    createdAt: transfer.createdAt,
    actions: transferActions(transfer, by, clock.now()),
  });
}

export const showTransfer = async (
  ports: TransferViewPorts,
  transfer: TransferState,
  by: Viewer,
): Promise<TransferDto> => (await transferView(ports, [transfer], by))(transfer);
