import type { OrderId } from '@tandian/kernel';
import { shortcomingsOf } from '../../domain/allocation/eligibility';
import { isWorthTelling } from '../../domain/offer/announcement';
import type { TaskPorts } from '../ports';

/** More are ranked than are wanted, because some of them will not qualify. */
const CANDIDATES_PER_MATCH = 3;

export const announceOffer =
  ({ offers, influencers, standings, stores, blocks, eligibility, rules, clock }: TaskPorts) =>
  async ({ orderId }: { orderId: OrderId }): Promise<void> => {
    const offer = await offers.get(orderId);
    const wanted = offer.matchesWanted(rules, clock.now());
    const ranked = await influencers.rankFor(offer.state, wanted * CANDIDATES_PER_MATCH);
    const ids = ranked.map(({ id }) => id);
    const { storeId, merchantId } = offer.state;
    const standingOf = await standings.findMany(ids);
    const insiders = await stores.findPeopleOf(storeId);
    const blocked = await blocks.findBlockedAmong(merchantId, ids);

    const matches = ranked.filter((influencer) => {
      const claimant = {
        ...influencer,
        workplaces: insiders.includes(influencer.id) ? [storeId] : [],
        blockedBy: blocked.includes(influencer.id) ? [merchantId] : [],
      };
      const candidacy = {
        offer: offer.state,
        claimant,
        standing: standingOf(influencer.id),
        hasEarlierTask: false,
        related: [],
      };
      return (
        isWorthTelling(offer.state, influencer.city) &&
        shortcomingsOf(candidacy, eligibility).length === 0
      );
    });
    await offers.update(orderId, (it) =>
      it.announceTo(matches.slice(0, wanted).map(({ id }) => id)),
    );
  };
