import type { AccountId, ImageId, Uploads } from '@tandian/kernel';
import type { StoreDetails } from '../../domain/store/premises';
import type { StoreState } from '../../domain/store/store';

/** A step of entering and editing. Photos that the store already has may be a former owner's. */
export async function checkPhotos(
  uploads: Uploads,
  by: AccountId,
  { licencePhotoId, photoIds = [] }: Partial<StoreDetails>,
  store?: StoreState,
): Promise<void> {
  const isNew = (id: ImageId | null | undefined): boolean =>
    ![store?.premises.licencePhotoId, ...(store?.presentation.photoIds ?? [])].includes(id);
  await uploads.assertUploaded(by, 'licence', [licencePhotoId].filter(isNew));
  await uploads.assertUploaded(by, 'store_photo', photoIds.filter(isNew));
}
