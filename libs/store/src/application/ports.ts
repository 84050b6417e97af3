import type { Clock, Uploads } from '@tandian/kernel';
import type { BindingRepository } from '../domain/binding/binding';
import type { FieldRepRepository } from '../domain/field-rep/field-rep';
import type { StoreRules } from '../domain/store-rules';
import type {} from '../domain/store/store';
import type { StoreRepository } from '../domain/store/store-repository';
import type { TransferRepository } from '../domain/transfer/transfer';
import type { Geocoder } from './gateways/geocoder';
import type { People } from './gateways/people';

export interface StorePorts {
  readonly stores: StoreRepository;
  readonly bindings: BindingRepository;
  readonly transfers: TransferRepository;
  readonly fieldReps: FieldRepRepository;
  readonly people: People;
  readonly geocoder: Geocoder;
  readonly uploads: Uploads;
  readonly clock: Clock;
  readonly rules: StoreRules;
}
