import type { OrderId, Viewer } from '@tandian/kernel';
import { type AllocationRules, claimSlot } from '../../domain/allocation/allocate-slot';
import { type TaskDto, toTaskDto } from '../dto/task-dto';
import type { TaskPorts } from '../ports';
import { type ClaimantPorts, describeClaimant } from './describe-claimant';

export interface ClaimOfferCommand {
  offerId: OrderId;
  by: Viewer;
  pitch?: string | null;
}

export const claimOffer =
  (ports: ClaimantPorts & AllocationRules & Pick<TaskPorts, 'allocations' | 'clock'>) =>
  async ({ offerId, by, pitch }: ClaimOfferCommand): Promise<TaskDto> => {
    (await ports.allocations.findIfKnownFull(offerId, by.accountId))?.assertHasRoom(
      ports.clock.now(),
    );
    const claimant = await describeClaimant(ports, by.accountId);
    const { task, offer } = await ports.allocations.allocate(offerId, claimant, (allocation) =>
      claimSlot(allocation, claimant, ports, ports.clock.now(), pitch),
    );
    return toTaskDto(task.state, offer.state, null, by, ports.clock.now());
  };
