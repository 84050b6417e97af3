import { type AccountId, cityKey } from '@tandian/kernel';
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
