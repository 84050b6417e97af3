import type { Evidence, StoreId, Viewer } from '@tandian/kernel';
import { Binding } from '../../domain/binding/binding';
import { type BindingDto, toBindingDto } from '../dto/ownership-dto';
import type { StorePorts } from '../ports';

export interface RequestBindingCommand {
  storeId: StoreId;
  by: Viewer;
  evidence: Evidence;
}

export const requestBinding =
  ({
    stores,
    bindings,
    people,
    uploads,
    clock,
  }: Pick<StorePorts, 'stores' | 'bindings' | 'people' | 'uploads' | 'clock'>) =>
  async ({ storeId, by, evidence }: RequestBindingCommand): Promise<BindingDto> => {
    await uploads.assertUploaded(by.accountId, 'evidence', evidence.imageIds);
    return people.whilePresent(by.accountId, async (merchant) => {
      const binding = Binding.request(await stores.get(storeId), merchant, evidence, clock.now());
      await bindings.add(binding);
      return toBindingDto(binding.state, by.party);
    });
  };
