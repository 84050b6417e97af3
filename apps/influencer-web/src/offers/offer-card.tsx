import { distance, type Dto, formatOf, Picture, rewardOf, t, Tag } from '@tandian/ui';
import type { ReactNode } from 'react';
import { Link } from 'react-router';

type Offer = Dto['PublicOffer'] & Partial<Dto['Offer']>;

export const slotsLeftOf = ({ slotsLeft }: Offer): string =>
  slotsLeft > 0
    ? t(`${slotsLeft} ${slotsLeft === 1 ? 'slot' : 'slots'} left`, `剩 ${slotsLeft} 个名额`)
    : t('Full', '已满');

export function OfferCard({ offer }: { offer: Offer }): ReactNode {
  const { store, distanceMetres, taskId } = offer;
  return (
    <Link className="card" to={`/offers/${offer.id}`}>
      <Picture id={store.photoIds[0]} alt="" className="cover" />
      <div>
        <h2>{offer.title}</h2>
        {offer.perk && <p className="perk">{offer.perk}</p>}
        <small>
          {store.name} · {distanceMetres === null ? store.city : distance(distanceMetres)}
        </small>
        <span className="inline">
          <Tag>{formatOf(offer)}</Tag>
          {offer.campaign && offer.campaign.stores > 1 && (
            <Tag>{t(`${offer.campaign.stores} stores`, `${offer.campaign.stores} 家门店`)}</Tag>
          )}
          {offer.favourite && <Tag>{t('Favourite', '已收藏')}</Tag>}
          {offer.invited && <Tag tone="good">{t('Invited', '受邀')}</Tag>}
          {taskId && <Tag tone="moving">{t('Yours', '已参与')}</Tag>}
          {!taskId && offer.eligible === false && (
            <Tag tone="waiting">{t('Not eligible', '暂不符合')}</Tag>
          )}
        </span>
        <span className="spread">
          <b className="price">{rewardOf(offer)}</b>
          <small>{slotsLeftOf(offer)}</small>
        </span>
      </div>
    </Link>
  );
}
