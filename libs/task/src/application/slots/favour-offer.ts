import type { OrderId, Viewer } from '@tandian/kernel';
import type { FavouriteDto } from '../dto/offer-dto';
import type { TaskPorts } from '../ports';

export interface FavourOfferCommand {
  offerId: OrderId;
  by: Viewer;
  favourite: boolean;
}

export const favourOffer =
  ({ offers, favourites }: Pick<TaskPorts, 'offers' | 'favourites'>) =>
  async ({ offerId, by, favourite }: FavourOfferCommand): Promise<FavouriteDto> => {
    const { state } = await offers.get(offerId);
    await favourites.set(by.accountId, state.id, favourite);
    return { orderId: offerId, favourite };
  };
