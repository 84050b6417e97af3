import { values } from '@tandian/contracts';
import type { Language, Party } from '@tandian/kernel';
import { z } from 'zod';
import type { Premises } from '../../domain/store/premises';
import { storeActions, type StoreState } from '../../domain/store/store';
import { storeRejectionReasons, storeStatuses } from '../../domain/store/store-life-cycle';
import { locationWarningDto, toLocationWarningDtos } from './location-dto';

const premises = {
  name: z.string(),
  address: z.string(),
  city: z.string(),
  location: values.coordinates,
  locationAccuracyMetres: z
    .int()
    .nullable()
    .describe('What the device reported, if the location came from one.'),
  licenceNumber: z.string(),
  licencePhotoId: values.imageId.nullable(),
};

export const storeDto = z
  .object({
    id: values.storeId,
    status: z.enum(storeStatuses),
    ownerId: values.accountId.nullable(),
    ...premises,
    category: values.category,
    phone: z.string().nullable().describe('In E.164.'),
    phoneExtension: z.string().nullable(),
    openingHours: z.string().nullable(),
    photoIds: values.imageIds,
    pendingChange: z.object(premises).nullable().describe('In review, and not yet in force.'),
    revision: z.int().describe('Grows with each change to its details.'),
    rejection: values.rejectionOf(storeRejectionReasons).nullable(),
    suspensionNote: z.string().nullable(),
    createdAt: values.instant,
    signals: values.signals,
    actions: values.actions,
  })
  .meta({ id: 'Store' });
export type StoreDto = z.output<typeof storeDto>;

const toPremisesDto = (it: Premises): NonNullable<StoreDto['pendingChange']> => ({
  ...it,
  licenceNumber: it.licenceNumber.code,
});

export const toStoreDto = (store: StoreState, party: Party): StoreDto => ({
  id: store.id,
  status: store.status,
  ownerId: store.ownerId,
  ...toPremisesDto(store.premises),
  ...store.presentation,
  phone: store.presentation.phone?.e164 ?? null,
  phoneExtension: store.presentation.phone?.extension ?? null,
  pendingChange: store.pendingChange && toPremisesDto(store.pendingChange),
  revision: store.revision,
  rejection: store.rejection,
  suspensionNote: store.suspensionNote,
  createdAt: store.createdAt,
  actions: storeActions(store, party),
});

/** What someone who does not own a store may see of it. */
export const storeCardDto = storeDto
  .pick({
    id: true,
    status: true,
    name: true,
    category: true,
    address: true,
    city: true,
    photoIds: true,
  })
  .meta({ id: 'StoreCard' });
export type StoreCardDto = z.output<typeof storeCardDto>;

export const toStoreCardDto = ({
  id,
  status,
  premises: { name, address, city },
  presentation: { category, photoIds },
}: StoreState): StoreCardDto => ({ id, status, name, category, address, city, photoIds });

export const importedStoreDto = storeDto
  .pick({
    name: true,
    category: true,
    address: true,
    city: true,
    location: true,
    phone: true,
    phoneExtension: true,
    licenceNumber: true,
    openingHours: true,
  })
  .extend({
    row: z.int(),
    id: values.storeId.nullable().describe('Null in a dry run.'),
    warnings: z.array(locationWarningDto),
  })
  .meta({ id: 'ImportedStore' });
export type ImportedStoreDto = z.output<typeof importedStoreDto>;

export const toImportedStoreDto = (
  row: number,
  store: StoreState,
  dryRun: boolean,
  language: Language,
): ImportedStoreDto =>
  importedStoreDto.parse({
    ...toStoreDto(store, 'merchant'),
    row,
    id: dryRun ? null : store.id,
    warnings: toLocationWarningDtos(store.premises, language),
  });
