import { NotFound, type PhoneNumber, Refusal, type StoreId, type Viewer } from '@tandian/kernel';
import type { Store } from '../../domain/store/store';
import { storeLifeCycle } from '../../domain/store/store-life-cycle';
import type { PersonDto } from '../dto/person-dto';
import type { StorePorts } from '../ports';

export const MAX_STORES_AT_ONCE = 500;

export interface AddClerkToStoresCommand {
  storeIds: readonly StoreId[];
  by: Viewer;
  phone: PhoneNumber;
}

/** Says which of the many stores refused, unless it is someone else's. */
function naming({ state: { id, premises } }: Store, error: unknown): unknown {
  if (!(error instanceof Refusal) || error.kind === 'not_found') return error;
  const { en, zh, facts } = error.explanation;
  return new Refusal(error.code, error.kind, {
    en: `${premises.name}: ${en}`,
    zh: `${premises.name}：${zh}`,
    facts: { ...facts, storeId: id },
  });
}

/** All of the stores take the clerk, or none does. */
export const addClerkToStores =
  ({ stores, people, rules }: Pick<StorePorts, 'stores' | 'people' | 'rules'>) =>
  async ({ storeIds, by, phone }: AddClerkToStoresCommand): Promise<PersonDto> => {
    const ids = [...new Set(storeIds)];
    const known = new Set(await stores.findIdsInvolving(by.accountId));
    if (!ids.every((id) => known.has(id))) throw NotFound(storeLifeCycle.subject);
    const clerkId = await people.enrol(phone);
    let position = 0;
    await stores.updateEach(ids, (store) => {
      if (!store.state.clerkIds.includes(clerkId)) position += 1;
      try {
        store.addClerk(by, clerkId, rules, { storeCount: ids.length, position });
      } catch (error) {
        throw naming(store, error);
      }
    });
    return (await people.describe([clerkId]))(clerkId);
  };
