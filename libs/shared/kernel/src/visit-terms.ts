import type { ContentPlatform, ContentType, SelectionMode } from './vocabulary';

/** What a merchant asks of influencers. An order fixes these terms and its offer shows them. */
export interface VisitTerms {
  readonly title: string;
  readonly brief: string;
  readonly perk: string;
  readonly platform: ContentPlatform;
  readonly contentType: ContentType;
  readonly slots: number;
  readonly minFollowers: number;
  readonly claimBy: Date;
  readonly daysToVisit: number;
  readonly daysToPublish: number;
  readonly daysToKeep: number;
  readonly selection: SelectionMode;
  readonly draftReview: boolean;
}
