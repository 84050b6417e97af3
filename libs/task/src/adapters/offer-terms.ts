import { values } from '@tandian/contracts';
import type { ImageId } from '@tandian/kernel';
import type { OfferTerms } from '../domain/offer/offer';

type Chosen = 'platform' | 'contentType' | 'selection' | 'draftReviewer';

/** Picks what this context needs, from the order context's summary or from an offer's row. */
export const offerTermsFrom = (
  source: Omit<OfferTerms, Chosen | 'visitingHours' | 'referenceImageIds'> &
    Record<Chosen, string> & { visitingHours: unknown; referenceImageIds: readonly string[] },
): OfferTerms => ({
  title: source.title,
  brief: source.brief,
  perk: source.perk,
  platform: values.platform.parse(source.platform),
  contentType: values.contentType.parse(source.contentType),
  slots: source.slots,
  minFollowers: source.minFollowers,
  claimBy: source.claimBy,
  daysToVisit: source.daysToVisit,
  daysToPublish: source.daysToPublish,
  daysToKeep: source.daysToKeep,
  selection: values.selectionMode.parse(source.selection),
  draftReview: source.draftReview,
  checkInByCodeOnly: source.checkInByCodeOnly,
  visitingHours: values.visitingHours.parse(source.visitingHours),
  partySize: source.partySize,
  draftReviewer: values.draftReviewer.parse(source.draftReviewer),
  referenceImageIds: source.referenceImageIds as ImageId[],
  requiredTags: source.requiredTags,
  customerOffer: source.customerOffer,
});
