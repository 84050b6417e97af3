import type { AccountId } from '@tandian/kernel';
import type { BindingId } from '../../domain/binding/binding';
import { type BindingDto, toBindingDto } from '../dto/ownership-dto';
import type { StorePorts } from '../ports';

export interface CancelBindingCommand {
  bindingId: BindingId;
  merchantId: AccountId;
}

export const cancelBinding =
  ({ bindings }: Pick<StorePorts, 'bindings'>) =>
  async ({ bindingId, merchantId }: CancelBindingCommand): Promise<BindingDto> =>
    toBindingDto(
      (await bindings.update(bindingId, (it) => it.cancel(merchantId))).state,
      'merchant',
    );
