import { type Refusal, refusal } from '@tandian/kernel';
import { identityOf } from './premises';
import type { Store } from './store';

/** A store on a chain's list, with the row that it stands in. */
export interface ListedStore {
  readonly row: number;
  readonly store: Store;
}

export interface RefusedRow {
  readonly row: number;
  readonly refusal: Refusal;
}

const RepeatedRow = refusal('repeated_row', 'invalid', (firstRow: number) => ({
  en: `Row ${firstRow} has the same licence, name and address.`,
  zh: `与第 ${firstRow} 行的执照、名称和地址相同。`,
}));

/** Of the rows that describe one store, the first counts. */
export function sortOutRepeats(list: readonly ListedStore[]): {
  distinct: ListedStore[];
  repeats: RefusedRow[];
} {
  const firsts = new Map<string, ListedStore>();
  const repeats: RefusedRow[] = [];
  for (const listed of list) {
    const identity = identityOf(listed.store.state.premises);
    const first = firsts.get(identity);
    if (first) repeats.push({ row: listed.row, refusal: RepeatedRow(first.row) });
    else firsts.set(identity, listed);
  }
  return { distinct: [...firsts.values()], repeats };
}
