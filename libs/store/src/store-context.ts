import { type Context, type PlatformFor, wire, type Wired } from '@tandian/context';
import type { AccountFacade, StoreFacade } from '@tandian/contracts';
import type { Uploads } from '@tandian/kernel';
import { indexStoredRecords } from '@tandian/search';
import type { GeocoderSettings } from '@tandian/settings';
import { storeFacade } from './adapters/facade/store-facade';
import { storeFinder } from './adapters/facade/store-finder';
import { storePersonalData } from './adapters/facade/store-personal-data';
import { storeSignalSource } from './adapters/facade/store-signal-source';
import { storeWaitingLists } from './adapters/facade/store-waiting-lists';
import { peopleFromAccounts } from './adapters/gateways/people-from-accounts';
import { transferDeadlines } from './adapters/jobs/transfer-deadlines';
import { SqlBindingRepository } from './adapters/persistence/sql-binding-repository';
import {
  sqlFieldRepQueries,
  sqlFieldRepRepository,
} from './adapters/persistence/sql-field-rep-repository';
import { sqlStoreQueries } from './adapters/persistence/sql-store-queries';
import { storeSearch, SqlStoreRepository } from './adapters/persistence/sql-store-repository';
import { SqlTransferRepository } from './adapters/persistence/sql-transfer-repository';
import type { StoreModels } from './adapters/persistence/store-database';
import { configuredGeocoder } from './adapters/providers/configured-geocoder';
import { storeSubscriptions } from './adapters/subscribers/store-subscriptions';
import { approveBinding } from './application/bindings/approve-binding';
import { cancelBinding } from './application/bindings/cancel-binding';
import { rejectBinding } from './application/bindings/reject-binding';
import { requestBinding } from './application/bindings/request-binding';
import { addClerk } from './application/clerks/add-clerk';
import { addClerkToStores } from './application/clerks/add-clerk-to-stores';
import { removeClerk } from './application/clerks/remove-clerk';
import { removeClerkEverywhere } from './application/clerks/remove-clerk-everywhere';
import { assignTerritory } from './application/field-reps/assign-territory';
import { getBonusReport } from './application/field-reps/get-bonus-report';
import { searchAddress } from './application/locations/search-address';
import type { StorePorts } from './application/ports';
import type { FieldRepQueries, StoreQueries } from './application/store-queries';
import { approveStore } from './application/stores/approve-store';
import { closeStore } from './application/stores/close-store';
import { correctStore } from './application/stores/correct-store';
import { editStore } from './application/stores/edit-store';
import { enterStore } from './application/stores/enter-store';
import { importStores } from './application/stores/import-stores';
import { listStoreWithoutOwner } from './application/stores/list-store-without-owner';
import { movePin } from './application/stores/move-pin';
import { reinstateStore } from './application/stores/reinstate-store';
import { rejectStore } from './application/stores/reject-store';
import { resubmitStore } from './application/stores/resubmit-store';
import { suspendStore } from './application/stores/suspend-store';
import { acceptTransfer } from './application/transfers/accept-transfer';
import { approveTransfer } from './application/transfers/approve-transfer';
import { cancelTransfer } from './application/transfers/cancel-transfer';
import { offerTransfer } from './application/transfers/offer-transfer';
import { rejectTransfer } from './application/transfers/reject-transfer';
import type { StoreRules } from './domain/store-rules';

const useCases = {
  enterStore,
  importStores,
  listStoreWithoutOwner,
  editStore,
  correctStore,
  movePin,
  resubmitStore,
  closeStore,
  approveStore,
  rejectStore,
  suspendStore,
  reinstateStore,
  searchAddress,
  addClerk,
  addClerkToStores,
  removeClerk,
  removeClerkEverywhere,
  requestBinding,
  cancelBinding,
  approveBinding,
  rejectBinding,
  offerTransfer,
  acceptTransfer,
  cancelTransfer,
  approveTransfer,
  rejectTransfer,
  assignTerritory,
  getBonusReport,
};

export type StoreUseCases = Wired<typeof useCases> & StoreQueries & FieldRepQueries;

export interface StoreNeighbours {
  readonly accounts: AccountFacade;
  readonly uploads: Uploads;
  readonly geocoder?: GeocoderSettings;
}

export function storeContext(
  platform: PlatformFor<StoreModels>,
  rules: StoreRules,
  { accounts, uploads, geocoder }: StoreNeighbours,
): Context<StoreUseCases, StoreFacade> {
  const { database, clock, region } = platform;
  const ports: StorePorts = {
    stores: new SqlStoreRepository(platform),
    bindings: new SqlBindingRepository(platform),
    transfers: new SqlTransferRepository(platform),
    fieldReps: sqlFieldRepRepository(database, region),
    people: peopleFromAccounts(accounts),
    geocoder: configuredGeocoder(geocoder, platform),
    uploads,
    clock,
    rules,
  };
  const queries = sqlStoreQueries(database, ports);

  return {
    useCases: {
      ...wire(useCases, ports),
      ...queries,
      ...sqlFieldRepQueries(database, ports),
    },
    facade: storeFacade(database),
    subscriptions: storeSubscriptions(ports),
    upgrades: [indexStoredRecords(database, storeSearch)],
    jobs: [transferDeadlines(database, ports)],
    personalData: storePersonalData(queries),
    finders: { store: storeFinder(database) },
    signals: { store: storeSignalSource(database, rules) },
    waitingLists: storeWaitingLists(database),
  };
}
