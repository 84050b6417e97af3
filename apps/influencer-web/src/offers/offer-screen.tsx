import {
  Address,
  Button,
  ConfirmedAction,
  Countdown,
  days,
  distance,
  type Dto,
  Facts,
  LinkButton,
  Loaded,
  Notice,
  Panel,
  Picture,
  platform,
  ratingOf,
  rewardOf,
  t,
  Terms,
  useRecordId,
} from '@tandian/ui';
import { Swiper } from 'antd-mobile';
import type { ReactNode } from 'react';
import { Link, useNavigate } from 'react-router';
import { api } from '../api';
import { Screen } from '../elements/screen';
import { slotsLeftOf } from './feed-screen';
import { useHere } from './whereabouts';

type Offer = Dto['OfferDetail'];

/** Where an influencer can do something about an obstacle. */
const remedies: Partial<Record<Offer['reasons'][number]['code'], [path: string, name: string]>> = {
  no_phone: ['/settings', t('Bind a phone', '去绑定')],
  no_channel: ['/channels', t('Add a channel', '添加达人账号')],
  too_few_followers: ['/channels', t('Update your followers', '更新粉丝数')],
  low_credit: ['/credit', t('See your credit', '查看信用')],
  too_many_tasks: ['/tasks', t('See your tasks', '查看任务')],
};

function Obstacles({ offer: { reasons, taskId } }: { offer: Offer }): ReactNode {
  if (taskId || reasons.length === 0) return null;
  return (
    <Notice title={t('Why you cannot claim this yet', '暂时无法领取的原因')}>
      {reasons.map(({ code, message }) => {
        const remedy = remedies[code];
        return (
          <p key={code}>
            {message} {remedy && <Link to={remedy[0]}>{remedy[1]}</Link>}
          </p>
        );
      })}
    </Notice>
  );
}

function Claim({ offer }: { offer: Offer }): ReactNode {
  const navigate = useNavigate();
  const { id, taskId, selection, daysToVisit } = offer;
  const minutes = platform().rules.freeAbandonMinutes;
  if (taskId)
    return (
      <LinkButton look="primary" to={`/tasks/${taskId}`}>
        {t('See my task', '查看我的任务')}
      </LinkButton>
    );
  if (!offer.actions.includes('claim'))
    return (
      <Button disabled>
        {offer.status === 'closed'
          ? t('Closed', '已结束')
          : offer.eligible
            ? t('Full', '名额已满')
            : t('Not eligible', '暂不符合条件')}
      </Button>
    );
  return (
    <ConfirmedAction
      look="primary"
      label={selection === 'first_come' ? t('Claim a slot', '立即领取') : t('Apply', '报名')}
      explanation={t(
        `Once you have the slot, visit within ${days(daysToVisit)} and label your post as an advertisement. Giving up costs credit after the first ${minutes} minutes.`,
        `获得名额后请在 ${days(daysToVisit)}内到店，发布时须标明广告。${minutes} 分钟后放弃将扣信用分。`,
      )}
      run={async () => {
        const task = await api.post('/offers/{id}/claim', { id });
        await navigate(`/tasks/${task.id}`);
      }}
    />
  );
}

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

export function OfferScreen(): ReactNode {
  const input = { id: useRecordId(), query: useHere().data };
  return (
    <Screen title={t('Offer', '招募详情')} parent="/">
      <Loaded from={api.useOne('/offers/{id}', input, { pollSeconds: 15, keepPrevious: true })}>
        {(offer) => (
          <>
            <Photos store={offer.store} />
            <div>
              <h2 className="headline">{offer.title}</h2>
              <small>
                {slotsLeftOf(offer)} · <Countdown to={offer.claimBy} />
              </small>
            </div>
            <Obstacles offer={offer} />
            <Panel title={offer.store.name}>
              <Facts
                of={[
                  [t('Address', '地址'), <Address of={offer.store} />],
                  [
                    t('Distance', '距离'),
                    offer.distanceMetres !== null && distance(offer.distanceMetres),
                  ],
                  [t('Merchant', '商家评分'), ratingOf(offer.merchantRating)],
                ]}
              />
            </Panel>
            <Panel title={t('Terms', '任务要求')}>
              <Terms of={offer} />
            </Panel>
            <div className="dock">
              <b className="price">{rewardOf(offer)}</b>
              <Claim offer={offer} />
            </div>
          </>
        )}
      </Loaded>
    </Screen>
  );
}
