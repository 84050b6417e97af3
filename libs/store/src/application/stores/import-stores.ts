import type { Language, Viewer } from '@tandian/kernel';
import { repToCredit } from '../../domain/field-rep/field-rep';
import { Store } from '../../domain/store/store';
import { DuplicateStore } from '../../domain/store/store-life-cycle';
import { type ListedStore, type RefusedRow, sortOutRepeats } from '../../domain/store/store-list';
import { type ImportedStoreDto, toImportedStoreDto } from '../dto/store-dto';
import { type ListedDetails, locateRows, type Row } from '../locations/locate-rows';
import type { StorePorts } from '../ports';

export interface ImportStoresCommand {
  by: Viewer;
  rows: readonly Row<ListedDetails>[];
  /** Of the warnings. */
  language: Language;
  /** Says what would happen, and enters nothing. */
  dryRun: boolean;
}

export interface StoreImport {
  accepted: ImportedStoreDto[];
  refused: RefusedRow[];
}

export const importStores =
  ({
    stores,
    fieldReps,
    people,
    geocoder,
    clock,
  }: Pick<StorePorts, 'stores' | 'fieldReps' | 'people' | 'geocoder' | 'clock'>) =>
  async ({ by, rows, language, dryRun }: ImportStoresCommand): Promise<StoreImport> => {
    const { located, unlocated } = await locateRows({ geocoder, clock }, rows, by.accountId);
    return people.whilePresent(by.accountId, async (owner) => {
      const reps = await fieldReps.findAll();
      const { distinct, repeats } = sortOutRepeats(
        located.map(({ row, value: details }) => ({
          row,
          store: Store.enter(owner, details, repToCredit(reps, details), clock.now()),
        })),
      );
      const candidates = distinct.map(({ store }) => store);
      const newIds = await (dryRun ? stores.findNew(candidates) : stores.addNew(candidates));
      const isNew = ({ store }: ListedStore): boolean => newIds.has(store.state.id);
      const known = distinct.filter((listed) => !isNew(listed));
      return {
        accepted: distinct
          .filter(isNew)
          .map(({ row, store }) => toImportedStoreDto(row, store.state, dryRun, language)),
        refused: [
          ...unlocated,
          ...repeats,
          ...known.map(({ row }) => ({ row, refusal: DuplicateStore() })),
        ],
      };
    });
  };
