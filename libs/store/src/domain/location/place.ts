import { type GeoPoint, refusal } from '@tandian/kernel';

/** What a search by address finds. */
export interface Place {
  readonly label: string;
  readonly location: GeoPoint;
  /** A building or a shop, and not the middle of a street or a district. */
  readonly isExact: boolean;
}

const AddressNotFound = refusal('address_not_found', 'invalid', () => ({
  en: 'No building was found at this address. Make the address more exact, or give its coordinates.',
  zh: '未能按该地址找到具体位置，请补全地址或填写经纬度。',
}));

const AddressAmbiguous = refusal('address_ambiguous', 'invalid', () => ({
  en: 'This address fits several places. Add its district, or give its coordinates.',
  zh: '该地址对应多个位置，请补充区县或填写经纬度。',
}));

/** A building and the shops in it are listed apart, and are one place. */
const SAME_ADDRESS_METRES = 200;

/** Where nobody is there to choose, only an address that leaves no doubt is taken. */
export function onlyLocationAmong(places: readonly Place[]): GeoPoint {
  const [best, ...others] = places.filter(({ isExact }) => isExact);
  if (!best) throw AddressNotFound();
  if (others.some(({ location }) => location.metresTo(best.location) > SAME_ADDRESS_METRES))
    throw AddressAmbiguous();
  return best.location;
}
