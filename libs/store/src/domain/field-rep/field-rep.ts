import { cityKey } from '@tandian/cities';
import type { AccountId, Money, StoreId } from '@tandian/kernel';
import type { StoreRules } from '../store-rules';
import type { StoreDetails } from '../store/premises';

/** A member of staff who signs up stores in a territory. Plain data: no rule guards its changes. */
export interface FieldRep {
  readonly id: AccountId;
  readonly areaCodes: readonly string[];
  readonly cities: readonly string[];
}

export interface FieldRepRepository {
  findAll(): Promise<FieldRep[]>;
  save(rep: FieldRep): Promise<void>;
  /** `month` is `YYYY-MM` in the platform's time zone. */
  findStoresActivatedIn(month: string): Promise<ActivatedStore[]>;
}

/** A new store goes to the rep with the longest area code that fits its phone, else to its city's. */
export function repToCredit(
  reps: readonly FieldRep[],
  { phone, city }: StoreDetails,
): AccountId | null {
  const national = phone?.national ?? '';
  const [byAreaCode] = reps
    .flatMap(({ id, areaCodes }) =>
      areaCodes.map((code) => ({ id, code: code.replace(/^0+/, '') })),
    )
    .filter(({ code }) => code && national.startsWith(code))
    .sort((a, b) => b.code.length - a.code.length);
  const rep =
    byAreaCode ?? reps.find(({ cities }) => cities.some((own) => cityKey(own) === cityKey(city)));
  return rep?.id ?? null;
}

/** A store that was credited to a rep, and whose first task has been completed. */
export interface ActivatedStore {
  readonly id: StoreId;
  readonly name: string;
  readonly fieldRepId: AccountId;
}

/** A rep earns one bonus for each of their stores, in the month of its first completed task. */
export function bonusOf(
  rep: FieldRep,
  activatedThatMonth: readonly ActivatedStore[],
  { fieldRepBonus }: StoreRules,
): { stores: ActivatedStore[]; bonus: Money } {
  const stores = activatedThatMonth.filter(({ fieldRepId }) => fieldRepId === rep.id);
  return { stores, bonus: fieldRepBonus.times(stores.length) };
}
