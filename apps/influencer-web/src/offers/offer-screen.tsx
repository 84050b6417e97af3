import {
  Button,
  days,
  type Dto,
  Facts,
  FormAction,
  LinkButton,
  Loaded,
  Notice,
  platform,
  platformNames,
  reviewTime,
  rewardOf,
  t,
  TextField,
  useCommand,
  useRecordId,
} from '@tandian/ui';
import { ShareOffer } from '@tandian/ui/customer';
import { Heart } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, useNavigate } from 'react-router';
import { api } from '../api';
import { Screen } from '../elements/screen';
import { Branches } from './branches';
import { OfferDetails } from './offer-details';
import { useHere } from './whereabouts';

type Offer = Dto['OfferDetail'];

/** Where an influencer can do something about an obstacle. */
const remedies: Partial<Record<Offer['reasons'][number]['code'], [path: string, name: string]>> = {
  no_phone: ['/settings', t('Bind a phone', '去绑定')],
  too_few_followers: ['/channels', t('Update your followers', '更新粉丝数')],
  low_credit: ['/credit', t('See your credit', '查看信用')],
  too_many_tasks: ['/tasks', t('See your tasks', '查看任务')],
};

function MissingChannel({ offer, message }: { offer: Offer; message: string }): ReactNode {
  const { data: channels } = api.useList('/channels');
  const name = platformNames[offer.platform];
  if (channels?.some((it) => it.platform === offer.platform && it.status === 'in_review'))
    return `${t(`Your channel on ${name} is in review. `, `你的${name}账号正在审核。`)}${reviewTime()}`;
  return (
    <>
      {message}{' '}
      <Link to={`/channels?platform=${offer.platform}`}>{t('Add a channel', '添加达人账号')}</Link>
    </>
  );
}

function Obstacles({ offer }: { offer: Offer }): ReactNode {
  const { reasons, taskId } = offer;
  if (taskId || reasons.length === 0) return null;
  return (
    <Notice title={t('Why you cannot claim this yet', '暂时无法领取的原因')}>
      {reasons.map(({ code, message }) => {
        const remedy = remedies[code];
        return (
          <p key={code}>
            {code === 'no_channel' ? <MissingChannel {...{ offer, message }} /> : message}{' '}
            {remedy && <Link to={remedy[0]}>{remedy[1]}</Link>}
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
    <FormAction
      look="primary"
      label={selection === 'first_come' ? t('Claim a slot', '立即领取') : t('Apply', '报名')}
      explanation={t(
        `Once you have the slot, visit within ${days(daysToVisit)} and label your post as an advertisement. Giving up costs credit after the first ${minutes} minutes.`,
        `获得名额后请在 ${days(daysToVisit)}内到店，发布时须标明广告。${minutes} 分钟后放弃将扣信用分。`,
      )}
      keepAs="pitch"
      initial={{ pitch: '' }}
      submit={async (body) => {
        const task = await api.post('/offers/{id}/claim', { id, body });
        await navigate(`/tasks/${task.id}`);
      }}
    >
      {(field) => (
        <>
          <Facts
            of={[
              [t('Store', '门店'), offer.store.name],
              [t('Your reward', '你的报酬'), rewardOf(offer)],
              [t('Most stores for you', '最多参加门店数'), offer.campaign?.maxPerInfluencer],
            ]}
          />
          {selection !== 'first_come' && (
            <TextField
              {...field('pitch')}
              label={t('Why you', '自荐')}
              hint={t('Optional. Whoever picks reads it.', '选填，选人时可以看到。')}
              rows={3}
            />
          )}
        </>
      )}
    </FormAction>
  );
}

function Favourite({ offer: { id, favourite } }: { offer: Offer }): ReactNode {
  const { run } = useCommand();
  return (
    <button
      className="icon-button favourite"
      aria-label={t('Favourite', '收藏')}
      aria-pressed={favourite}
      onClick={() =>
        run(() =>
          favourite
            ? api.delete('/offers/{id}/favourite', { id })
            : api.put('/offers/{id}/favourite', { id }),
        )
      }
    >
      <Heart aria-hidden />
    </button>
  );
}

export function OfferScreen(): ReactNode {
  const input = { id: useRecordId(), query: useHere().data };
  const loading = api.useOne('/offers/{id}', input, { pollSeconds: 15, keepPrevious: true });
  const { data } = loading;
  return (
    <Screen
      title={t('Offer', '招募详情')}
      parent="/"
      extra={
        data && (
          <>
            <Favourite offer={data} />
            {data.status === 'open' && <ShareOffer offer={data} store={data.store} />}
          </>
        )
      }
    >
      <Loaded from={loading}>
        {(offer) => (
          <>
            <OfferDetails offer={offer}>
              <Obstacles offer={offer} />
            </OfferDetails>
            {offer.campaign && <Branches of={offer.campaign} />}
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
