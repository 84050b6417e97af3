import type { PhoneNumber, StoreId, Viewer } from '@tandian/kernel';
import type { PersonDto } from '../dto/person-dto';
import type { StorePorts } from '../ports';

export interface AddClerkCommand {
  storeId: StoreId;
  by: Viewer;
  phone: PhoneNumber;
}

export const addClerk =
  ({ stores, people, rules }: Pick<StorePorts, 'stores' | 'people' | 'rules'>) =>
  async ({ storeId, by, phone }: AddClerkCommand): Promise<PersonDto> => {
    (await stores.get(storeId)).assertClerksManagedBy(by);
    const clerkId = await people.enrol(phone);
    await stores.update(storeId, (store) => store.addClerk(by, clerkId, rules));
    return (await people.describe([clerkId]))(clerkId);
  };
