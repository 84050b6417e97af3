import type { Viewer } from '@tandian/kernel';
import type { PlaceDto } from '../dto/location-dto';
import type { Address } from '../gateways/geocoder';
import type { StorePorts } from '../ports';

export interface SearchAddressCommand extends Address {
  by: Viewer;
}

export const searchAddress =
  ({ geocoder }: Pick<StorePorts, 'geocoder'>) =>
  async ({ by, city, address }: SearchAddressCommand): Promise<PlaceDto[]> => [
    ...(await geocoder.find({ city, address }, by.accountId)),
  ];
