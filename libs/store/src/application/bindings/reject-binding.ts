import type { BindingId, BindingRejection } from '../../domain/binding/binding';
import { type BindingDto, toBindingDto } from '../dto/ownership-dto';
import type { StorePorts } from '../ports';

export interface RejectBindingCommand {
  bindingId: BindingId;
  rejection: BindingRejection;
}

export const rejectBinding =
  ({ bindings }: Pick<StorePorts, 'bindings'>) =>
  async ({ bindingId, rejection }: RejectBindingCommand): Promise<BindingDto> =>
    toBindingDto((await bindings.update(bindingId, (it) => it.reject(rejection))).state, 'staff');
