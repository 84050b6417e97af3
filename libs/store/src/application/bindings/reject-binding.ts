import type { Viewer } from '@tandian/kernel';
import type { BindingId, BindingRejection } from '../../domain/binding/binding';
import { type BindingDto, toBindingDto } from '../dto/ownership-dto';
import type { StorePorts } from '../ports';

export interface RejectBindingCommand {
  bindingId: BindingId;
  by: Viewer;
  rejection: BindingRejection;
}

export const rejectBinding =
  ({ bindings }: Pick<StorePorts, 'bindings'>) =>
  async ({ bindingId, by, rejection }: RejectBindingCommand): Promise<BindingDto> =>
    toBindingDto(
      (await bindings.update(bindingId, (it) => it.reject(by, rejection))).state,
      by.party,
    );
