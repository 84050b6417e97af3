import { values } from '@tandian/contracts';
import type { Prisma } from '@tandian/database';
import {
  type CampaignId,
  type Coordinates,
  type CoordinateSystem,
  Deadline,
  GeoPoint,
  Money,
  Price,
  type PriceList,
  type Rejection,
} from '@tandian/kernel';
import { jsonColumn } from './json-column';

// Values that several contexts store, each in the same columns.

interface RejectionColumns {
  rejectionReason: string | null;
  rejectionNote: string | null;
}

export const rejectionColumns = (rejection: Rejection<string> | null): RejectionColumns => ({
  rejectionReason: rejection?.reason ?? null,
  rejectionNote: rejection?.note ?? null,
});

export const rejectionFrom = <Reason extends string>(
  row: RejectionColumns,
): Rejection<Reason> | null =>
  row.rejectionReason === null
    ? null
    : { reason: row.rejectionReason as Reason, note: row.rejectionNote };

interface DeadlineColumns {
  dueAt: Date | null;
  remindAt: Date | null;
}

export const deadlineColumns = (deadline: Deadline | null): DeadlineColumns => ({
  dueAt: deadline?.at ?? null,
  remindAt: deadline?.remindAt ?? null,
});

export const deadlineFrom = ({ dueAt, remindAt }: DeadlineColumns): Deadline | null =>
  dueAt && new Deadline(dueAt, remindAt);

interface PriceColumns {
  currency: string;
  reward: bigint;
  fee: bigint;
}

export const priceColumns = ({ reward, fee }: Price): PriceColumns => ({
  currency: reward.currency,
  reward: BigInt(reward.amount),
  fee: BigInt(fee.amount),
});

export const priceFrom = ({ currency, reward, fee }: PriceColumns): Price =>
  new Price(Money.of(reward, currency), Money.of(fee, currency));

interface PriceListColumns extends PriceColumns {
  tiers: Prisma.JsonValue;
}

const tiersColumn = jsonColumn(values.priceTiers);

export const priceListColumns = ({ price, tiers }: PriceList): PriceListColumns => ({
  tiers: tiersColumn.write(tiers),
  ...priceColumns(price),
});

export const priceListFrom = (row: PriceListColumns): PriceList => ({
  price: priceFrom(row),
  tiers: tiersColumn.read(row.tiers),
});

interface CampaignColumns {
  campaignId: string | null;
  campaignStores: number | null;
  maxPerInfluencer: number | null;
}

type CampaignPlace = { id: CampaignId; stores: number; maxPerInfluencer: number | null };

export const campaignColumns = (campaign: CampaignPlace | null): CampaignColumns => ({
  campaignId: campaign?.id ?? null,
  campaignStores: campaign?.stores ?? null,
  maxPerInfluencer: campaign?.maxPerInfluencer ?? null,
});

export const campaignFrom = (row: CampaignColumns): CampaignPlace | null =>
  row.campaignId === null
    ? null
    : {
        id: row.campaignId as CampaignId,
        stores: row.campaignStores ?? 1,
        maxPerInfluencer: row.maxPerInfluencer,
      };

interface LocationColumns {
  lat: number;
  lng: number;
  coordinateSystem: string;
}

export const locationColumns = ({ lat, lng, system }: Coordinates): LocationColumns => ({
  lat,
  lng,
  coordinateSystem: system,
});

export const locationFrom = ({ lat, lng, coordinateSystem }: LocationColumns): GeoPoint =>
  GeoPoint.of({ lat, lng, system: coordinateSystem as CoordinateSystem });
