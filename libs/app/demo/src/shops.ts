import { GeoPoint, type ImageId, PhoneNumber, type StoreId, type Viewer } from '@tandian/kernel';
import { LicenceNumber, type StoreDetails } from '@tandian/store';
import type { Cast, Theatre } from './cast';
import { type Business, businesses, cities, nth, streets } from './catalogue';
import { certificate, storefront } from './pictures';

export interface Shop {
  readonly id: StoreId;
  readonly owner: Viewer;
  readonly business: Business;
}

const LICENCE = LicenceNumber.restore('91350100M000100Y43');

/** The details of the nth store: each business has a branch in each city. */
export async function detailsOf(
  { app: { media } }: Theatre,
  by: Viewer,
  index: number,
  licencePhotoId: ImageId | null,
): Promise<StoreDetails> {
  const business = nth(businesses, index);
  const city = nth(cities, index);
  const photo = await media.uploadImage({
    by,
    purpose: 'store_photo',
    upload: await storefront(business, index % cities.length),
  });
  return {
    name: `${business.name}（${city.name}店）`,
    category: business.category,
    address: `${nth(streets, index)}${index * 7 + 3}号`,
    city: city.name,
    locationAccuracyMetres: null,
    location: GeoPoint.of({
      lat: city.lat + Math.sin(index) / 60,
      lng: city.lng + Math.cos(index * 2) / 50,
      system: 'gcj02',
    }),
    phone: PhoneNumber.parse(`${city.areaCode}-6200${1000 + index}`, 'CN'),
    licenceNumber: LICENCE,
    licencePhotoId,
    openingHours: '10:00–22:00',
    photoIds: [photo.id],
  };
}

const APPROVED_SHOPS = 30;

async function enterShop(theatre: Theatre, cast: Cast, index: number): Promise<Shop> {
  const {
    app: { store, media },
    as,
  } = theatre;
  // A business keeps its owner from city to city. The persona has the first and the last two.
  const owner = nth(
    cast.merchants,
    (index % businesses.length) % 7 === 0 ? 0 : index % businesses.length,
  );
  const licence =
    index >= APPROVED_SHOPS
      ? await media.uploadImage({
          by: owner,
          purpose: 'licence',
          upload: await certificate(),
        })
      : undefined;
  const details = await detailsOf(theatre, owner, index, licence?.id ?? null);
  const { id } = await as(owner, () => store.enterStore({ by: owner, details }));
  return { id, owner, business: nth(businesses, index) };
}

export async function openShops(theatre: Theatre, cast: Cast): Promise<Shop[]> {
  const shops = [];
  for (let index = 0; index < APPROVED_SHOPS; index += 1)
    shops.push(await enterShop(theatre, cast, index));
  await theatre.wait(3);
  for (const { id } of shops)
    await theatre.as(cast.reviewer, () =>
      theatre.app.store.approveStore({ storeId: id, by: cast.reviewer }),
    );
  return shops;
}

/** Stores in every other state, and work for the store, binding and transfer queues. */
export async function stirShops(
  theatre: Theatre,
  cast: Cast,
  shops: readonly Shop[],
): Promise<void> {
  const {
    app: { store },
    as,
  } = theatre;
  const { reviewer, merchants } = cast;
  for (const index of [30, 31, 32]) await enterShop(theatre, cast, index);
  const refused = await enterShop(theatre, cast, 35);
  await as(reviewer, () =>
    store.rejectStore({
      storeId: refused.id,
      by: reviewer,
      rejection: { reason: 'details_mismatch', note: '执照上的地址与门店地址不一致。' },
    }),
  );

  for (const index of [33, 34]) {
    const details = await detailsOf(theatre, reviewer, index, null);
    const { id } = await as(reviewer, () => store.listStoreWithoutOwner({ by: reviewer, details }));
    const asker = nth(merchants, 2);
    if (index === 33)
      await as(asker, () =>
        store.requestBinding({
          storeId: id,
          by: asker,
          evidence: { text: '我是这家店的经营者，可提供租赁合同。', imageIds: [] },
        }),
      );
  }

  const [moved, sold, suspended, closed] = [
    nth(shops, 25),
    nth(shops, 28),
    nth(shops, 29),
    nth(shops, 24),
  ];
  await as(moved.owner, () =>
    store.editStore({
      storeId: moved.id,
      by: moved.owner,
      changes: { address: '示例路新址88号' },
    }),
  );
  const buyer = nth(merchants, 3);
  const transfer = await as(sold.owner, () =>
    store.offerTransfer({ storeId: sold.id, by: sold.owner, phone: buyer.phone }),
  );
  await as(buyer, () => store.acceptTransfer({ transferId: transfer.id, by: buyer }));
  await as(reviewer, () =>
    store.suspendStore({
      storeId: suspended.id,
      by: reviewer,
      note: '营业执照已过期，更新后恢复。',
    }),
  );
  await as(closed.owner, () => store.closeStore({ storeId: closed.id, by: closed.owner }));
  const first = nth(shops, 0);
  await as(first.owner, () =>
    store.addClerk({
      storeId: first.id,
      by: first.owner,
      phone: PhoneNumber.parseMobile('19900000003', 'CN'),
    }),
  );
}
