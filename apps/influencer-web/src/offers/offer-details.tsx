import {
  Address,
  briefFacts,
  Countdown,
  dateTime,
  days,
  distance,
  type Dto,
  Facts,
  formatOf,
  Panel,
  partyOf,
  Picture,
  ratingOf,
  roughly,
  t,
  tierFacts,
  visitingHoursOf,
} from '@tandian/ui';
import { Swiper } from 'antd-mobile';
import type { ReactNode } from 'react';
import { slotsLeftOf } from './offer-card';

type Offer = Dto['PublicOffer'] & Partial<Dto['OfferDetail']>;

function Photos({ store: { photoIds, name } }: Pick<Offer, 'store'>): ReactNode {
  if (photoIds.length < 2)
    return <Picture id={photoIds[0]} size="full" alt={name} className="hero" />;
  return (
    <Swiper>
      {photoIds.map((id) => (
        <Swiper.Item key={id}>
          <Picture id={id} size="full" alt={name} className="hero" />
        </Swiper.Item>
      ))}
    </Swiper>
  );
}

const selections: Record<Offer['selection'], string> = {
  first_come: t('Claim a slot, and it is yours at once.', '领取后立即获得名额。'),
  merchant_picks: t('Apply, and the merchant picks.', '先报名，由商家选人。'),
  platform_picks: t('Apply, and our staff pick.', '先报名，由平台选人。'),
};

const draftSteps: Record<Offer['draftReviewer'], string> = {
  staff: t('Hand in a draft for our staff to review.', '先提交草稿，由平台审核。'),
  merchant: t('Hand in a draft for the merchant to review.', '先提交草稿，由商家审核。'),
};

function stepsOf(offer: Offer): (string | false)[] {
  const [visit, publish, keep] = [offer.daysToVisit, offer.daysToPublish, offer.daysToKeep].map(
    days,
  );
  const followers = roughly(offer.minFollowers);
  return [
    selections[offer.selection] +
      (offer.minFollowers > 0
        ? t(` You need ${followers} followers.`, `粉丝数需达到 ${followers}。`)
        : ''),
    offer.checkInByCodeOnly
      ? t(
          `Visit within ${visit}, and show your code to a clerk.`,
          `${visit}内到店，向店员出示核销码。`,
        )
      : t(`Visit within ${visit}, and check in.`, `${visit}内到店并核销。`),
    offer.draftReview && draftSteps[offer.draftReviewer],
    t(
      `Publish within ${publish} of the visit (${formatOf(offer)}), labelled as an advertisement.`,
      `到店后 ${publish}内发布（${formatOf(offer)}），并标明广告。`,
    ),
    offer.customerOffer !== null &&
      t(
        'You get a code for your audience. Your reward does not depend on how many use it.',
        '你会得到一个给粉丝的优惠口令，报酬与使用人数无关。',
      ),
    (offer.ownReward ?? offer.reward).amount > 0 &&
      t('You are paid once it is reviewed and accepted.', '内容通过审核和验收后，报酬到账。'),
    t(`Keep it online for ${keep}.`, `作品至少保留 ${keep}。`),
  ];
}

/** Its children stand right below what the offer gives. */
export function OfferDetails({
  offer,
  children,
}: {
  offer: Offer;
  children?: ReactNode;
}): ReactNode {
  const { store, distanceMetres, merchantRating } = offer;
  return (
    <>
      <Photos store={store} />
      <div>
        <h2 className="headline">{offer.title}</h2>
        <small title={dateTime(offer.claimBy)}>
          {slotsLeftOf(offer)} · {t('To claim: ', '报名')}
          <Countdown to={offer.claimBy} />
        </small>
      </div>
      {offer.perk && (
        <div className="treat">
          <small>{t('On the house', '免费体验')}</small>
          <b>{offer.perk}</b>
          <small>{partyOf(offer)}</small>
        </div>
      )}
      {children}
      <Panel title={t('What to show', '内容要求')}>
        <p className="brief">{offer.brief}</p>
        <Facts of={briefFacts(offer)} />
      </Panel>
      {offer.rewardTiers.length > 0 && (
        <Panel title={t('Reward by followers', '报酬按粉丝数分档')}>
          <Facts of={tierFacts(offer)} />
        </Panel>
      )}
      <Panel title={t('How it goes', '参与流程')}>
        <ol className="how">{stepsOf(offer).map((step) => step && <li key={step}>{step}</li>)}</ol>
      </Panel>
      <Panel title={store.name}>
        <Facts
          of={[
            [t('Address', '地址'), <Address of={store} />],
            [t('Distance', '距离'), distanceMetres !== null && distance(distanceMetres)],
            [t('Visiting hours', '接待时段'), visitingHoursOf(offer.visitingHours)],
            [t('Opening hours', '营业时间'), offer.openingHours],
            [t('Party', '到店人数'), !offer.perk && partyOf(offer)],
            [t('Merchant', '商家评分'), merchantRating && ratingOf(merchantRating)],
          ]}
        />
      </Panel>
    </>
  );
}
