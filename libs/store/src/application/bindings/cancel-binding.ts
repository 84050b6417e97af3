import type { Viewer } from '@tandian/kernel';
import type { BindingId } from '../../domain/binding/binding';
import { type BindingDto, toBindingDto } from '../dto/ownership-dto';
import type { StorePorts } from '../ports';

export interface CancelBindingCommand {
  bindingId: BindingId;
  by: Viewer;
}

export const cancelBinding =
  ({ bindings }: Pick<StorePorts, 'bindings'>) =>
  async ({ bindingId, by }: CancelBindingCommand): Promise<BindingDto> =>
    toBindingDto((await bindings.update(bindingId, (it) => it.cancel(by))).state, by.party);
