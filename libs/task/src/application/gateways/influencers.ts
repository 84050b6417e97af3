import type {
  AccountId,
  Category,
  ContentPlatform,
  ImageId,
  Page,
  PageRequest,
  Party,
} from '@tandian/kernel';
import type { ApprovedChannel } from '../../domain/allocation/eligibility';
import type { OfferState } from '../../domain/offer/offer';

export interface Influencer {
  readonly id: AccountId;
  readonly active: boolean;
  readonly hasPhone: boolean;
  readonly nickname: string | null;
  readonly avatarId: ImageId | null;
  readonly city: string | null;
  readonly interests: Category[];
  readonly channels: ApprovedChannel[];
  readonly formerIds: AccountId[];
  readonly insiderOf: AccountId[];
}

export interface InfluencerSearch extends PageRequest {
  platform?: ContentPlatform;
  minFollowers?: number;
  city?: string;
  category?: Category;
  q?: string;
}

export interface Influencers {
  /** Refuses with `not_found` for an account that is no influencer. */
  get(id: AccountId): Promise<Influencer>;
  findMany(ids: readonly AccountId[]): Promise<Influencer[]>;
  search(search: InfluencerSearch): Promise<Page<Influencer>>;
  /** Those whom this party may find by a word of a search. */
  findIdsByWord(word: string, party: Party): Promise<AccountId[]>;
  count(
    filter: Pick<InfluencerSearch, 'platform' | 'minFollowers'>,
    among: { cities: readonly string[]; exceptIds: readonly AccountId[] },
  ): Promise<{ total: number; nearby: number }>;
  /** The best for an offer first. */
  rankFor(offer: OfferState, limit: number): Promise<Influencer[]>;
}
