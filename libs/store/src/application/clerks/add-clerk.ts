import type { AccountId, PhoneNumber, StoreId } from '@tandian/kernel';
import type { PersonDto } from '../gateways/people';
import type { StorePorts } from '../ports';

export interface AddClerkCommand {
  storeId: StoreId;
  ownerId: AccountId;
  phone: PhoneNumber;
}

export const addClerk =
  ({ stores, people, rules }: Pick<StorePorts, 'stores' | 'people' | 'rules'>) =>
  async ({ storeId, ownerId, phone }: AddClerkCommand): Promise<PersonDto> => {
    (await stores.get(storeId)).assertClerksManagedBy(ownerId);
    const clerkId = await people.enrol(phone);
    await stores.update(storeId, (store) => store.addClerk(ownerId, clerkId, rules));
    return (await people.describe([clerkId]))(clerkId);
  };
