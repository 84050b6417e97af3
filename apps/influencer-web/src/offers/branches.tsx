import { distance, type Dto, type Listing, Panel, Row, Rows, t } from '@tandian/ui';
import type { ReactNode } from 'react';
import { api } from '../api';
import { slotsLeftOf } from './offer-card';
import { useHere } from './whereabouts';

type Offer = Dto['PublicOffer'] & Partial<Dto['Offer']>;
type Campaign = NonNullable<Offer['campaign']>;

const AT_FIRST = 5;

function BranchList({ of, from }: { of: Campaign; from: Listing<Offer> }): ReactNode {
  const limit = of.maxPerInfluencer;
  return (
    <Panel
      title={t('Stores that take part', '参与门店')}
      extra={limit && <small>{t(`You can take ${limit}`, `每人最多参加 ${limit} 家`)}</small>}
    >
      <Rows from={from} empty={t('No store is open for this now.', '暂无门店在招募。')}>
        {(offer) => (
          <Row
            to={`/offers/${offer.id}`}
            title={offer.store.name}
            detail={
              offer.distanceMetres === null
                ? `${offer.store.city} ${offer.store.address}`
                : distance(offer.distanceMetres)
            }
          >
            <small>{offer.taskId ? t('Yours', '已参与') : slotsLeftOf(offer)}</small>
          </Row>
        )}
      </Rows>
    </Panel>
  );
}

/** The feed shows a campaign by its nearest store. These are all of them, nearest first. */
export function Branches({ of }: { of: Campaign }): ReactNode {
  const query = { ...useHere().data, campaignId: of.id, limit: AT_FIRST };
  return <BranchList of={of} from={api.useList('/offers', { query })} />;
}

export function PublicBranches({ of }: { of: Campaign }): ReactNode {
  const query = { campaignId: of.id, limit: AT_FIRST };
  return <BranchList of={of} from={api.useList('/public/offers', { query })} />;
}
