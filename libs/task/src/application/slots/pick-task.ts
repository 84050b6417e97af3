import { type AllocationRules, pickApplicant } from '../../domain/allocation/allocate-slot';
import type { ActPorts, TaskCommand } from '../act-on-task';
import type { TaskDto } from '../dto/task-dto';
import type { TaskPorts } from '../ports';
import { type ClaimantPorts, describeClaimant } from './describe-claimant';

export const pickTask =
  (ports: ClaimantPorts & AllocationRules & ActPorts & Pick<TaskPorts, 'allocations'>) =>
  async ({ taskId, by }: TaskCommand): Promise<TaskDto> => {
    const { offerId, influencerId } = (await ports.tasks.get(taskId)).state;
    const claimant = await describeClaimant(ports, influencerId);
    const { task } = await ports.allocations.allocate(offerId, claimant, (allocation) =>
      pickApplicant(allocation, by, claimant, ports, ports.clock.now()),
    );
    return ports.views.one(task.state, by);
  };
