import { type AccountId, type GeoPoint, Refusal, refusal } from '@tandian/kernel';
import { onlyLocationAmong } from '../../domain/location/place';
import type { StoreDetails } from '../../domain/store/premises';
import type { RefusedRow } from '../../domain/store/store-list';
import type { StorePorts } from '../ports';

/** A store as a list has it, perhaps with only its address to say where it is. */
export type ListedDetails = Omit<StoreDetails, 'location'> & { readonly location: GeoPoint | null };

export interface Row<Value> {
  readonly row: number;
  readonly value: Value;
}

/** Leaves time to answer before a proxy gives up on the request. */
const SEARCH_MS = 20_000;

const AddressNotSearched = refusal('address_not_searched', 'invalid', () => ({
  en: 'There was no time left to search for this address. Send the file again to go on from here.',
  zh: '本次未来得及查询该地址，请再次上传同一文件，将从这里继续。',
}));

/** A step of importing. Once the time is over or the search refuses, the rows that need it are refused unasked. */
export async function locateRows(
  { geocoder, clock }: Pick<StorePorts, 'geocoder' | 'clock'>,
  rows: readonly Row<ListedDetails>[],
  askerId: AccountId,
): Promise<{ located: Row<StoreDetails>[]; unlocated: RefusedRow[] }> {
  const deadline = clock.now().getTime() + SEARCH_MS;
  let stoppedBy: Refusal | undefined;

  async function search({ city, address }: ListedDetails): Promise<GeoPoint> {
    if (stoppedBy) throw stoppedBy;
    if (clock.now().getTime() > deadline) throw AddressNotSearched();
    const places = await geocoder.find({ city, address }, askerId).catch((error: unknown) => {
      if (error instanceof Refusal) stoppedBy = error;
      throw error;
    });
    return onlyLocationAmong(places);
  }

  const located: Row<StoreDetails>[] = [];
  const unlocated: RefusedRow[] = [];
  for (const { row, value } of rows) {
    try {
      located.push({ row, value: { ...value, location: value.location ?? (await search(value)) } });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      unlocated.push({ row, refusal: error });
    }
  }
  return { located, unlocated };
}
