import type { Viewer } from '@tandian/kernel';
import type { BindingId } from '../../domain/binding/binding';
import { type BindingDto, toBindingDto } from '../dto/ownership-dto';
import type { StorePorts } from '../ports';

export interface ApproveBindingCommand {
  bindingId: BindingId;
  by: Viewer;
}

export const approveBinding =
  ({ bindings }: Pick<StorePorts, 'bindings'>) =>
  async ({ bindingId, by }: ApproveBindingCommand): Promise<BindingDto> =>
    toBindingDto((await bindings.update(bindingId, (it) => it.approve(by))).state, by.party);
