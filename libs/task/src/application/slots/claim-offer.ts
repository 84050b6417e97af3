import type { OrderId, Viewer } from '@tandian/kernel';
import { type AllocationRules, claimSlot } from '../../domain/allocation/allocate-slot';
import type { TaskDto } from '../dto/task-dto';
import type { TaskPorts } from '../ports';
import { type ClaimantPorts, describeClaimant } from './describe-claimant';

export interface ClaimOfferCommand {
  offerId: OrderId;
  by: Viewer;
}

export const claimOffer =
  (ports: ClaimantPorts & AllocationRules & Pick<TaskPorts, 'allocations' | 'views' | 'clock'>) =>
  async ({ offerId, by }: ClaimOfferCommand): Promise<TaskDto> => {
    const claimant = await describeClaimant(ports, by.accountId);
    const task = await ports.allocations.allocate(offerId, claimant.id, (allocation) =>
      claimSlot(allocation, claimant, ports, ports.clock.now()),
    );
    return ports.views.one(task.state, by);
  };
