import {
  type Bind,
  type BodyOf,
  CheckField,
  ChoiceField,
  contentTypeNames,
  type Dto,
  Form,
  inDays,
  LinkButton,
  Listed,
  Loaded,
  type MerchantPaths,
  MoneyField,
  NumberField,
  Panel,
  parseMoney,
  parseNumber,
  parseTime,
  platform,
  platformNames,
  selectionNames,
  t,
  TextField,
  TimeField,
  typedMoney,
  typedTime,
  useFilters,
  useRecordId,
} from '@tandian/ui';
import { Page, SelectField } from '@tandian/ui/desktop';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { api } from '../api';
import { useMyStores } from '../stores/my-stores';
import { WordWarning } from '../word-warning';
import { ordersLink } from './order-pages';
import { LiveQuote } from './quote';
import { VisitingHoursField } from './visiting-hours-field';

type Order = Dto['Order'];
type OrderTerms = BodyOf<MerchantPaths['/orders']['post']>;
type TypedTerms = Pick<
  Order,
  | 'storeId'
  | 'title'
  | 'brief'
  | 'perk'
  | 'platform'
  | 'contentType'
  | 'selection'
  | 'draftReview'
  | 'checkInByCodeOnly'
  | 'visitingHours'
> &
  Record<
    | 'slots'
    | 'partySize'
    | 'reward'
    | 'minFollowers'
    | 'claimBy'
    | 'daysToVisit'
    | 'daysToPublish'
    | 'daysToKeep',
    string
  >;

const USUAL_DAYS_TO_CLAIM = 14;

function typedTerms(storeId: string, order?: Order): TypedTerms {
  const { daysToVisit, daysToPublish, daysToKeep } = order ?? platform().rules;
  return {
    storeId,
    title: order?.title ?? '',
    brief: order?.brief ?? '',
    perk: order?.perk ?? '',
    platform: order?.platform ?? 'douyin',
    contentType: order?.contentType ?? 'video',
    selection: order?.selection ?? 'first_come',
    draftReview: order?.draftReview ?? false,
    checkInByCodeOnly: order?.checkInByCodeOnly ?? false,
    visitingHours: order?.visitingHours ?? [],
    partySize: String(order?.partySize ?? ''),
    slots: String(order?.slots ?? 5),
    reward: order ? typedMoney(order.reward) : '',
    minFollowers: String(order?.minFollowers ?? 0),
    claimBy: typedTime(order?.claimBy ?? inDays(USUAL_DAYS_TO_CLAIM)),
    daysToVisit: String(daysToVisit),
    daysToPublish: String(daysToPublish),
    daysToKeep: String(daysToKeep),
  };
}

const parseTerms = (typed: TypedTerms): OrderTerms => ({
  ...typed,
  slots: parseNumber(typed.slots, 'slots'),
  partySize: typed.partySize.trim() ? parseNumber(typed.partySize, 'partySize') : null,
  reward: parseMoney(typed.reward, 'reward'),
  minFollowers: parseNumber(typed.minFollowers, 'minFollowers'),
  claimBy: parseTime(typed.claimBy, 'claimBy'),
  daysToVisit: parseNumber(typed.daysToVisit, 'daysToVisit'),
  daysToPublish: parseNumber(typed.daysToPublish, 'daysToPublish'),
  daysToKeep: parseNumber(typed.daysToKeep, 'daysToKeep'),
});

const selectionHints: Record<Order['selection'], string> = {
  first_come: t('Whoever qualifies gets a slot at once.', '符合条件的达人领取后立即获得名额。'),
  merchant_picks: t(
    'Influencers apply, and you pick. An application that you leave unanswered lapses.',
    '达人先报名，由你挑选；逾期未处理的报名自动失效。',
  ),
  platform_picks: t(
    'Influencers apply, and our staff pick for you.',
    '达人先报名，由平台代你挑选。',
  ),
};

const termFields = (field: Bind<TypedTerms>, stores: Dto['Store'][]): ReactNode => (
  <div className="stack">
    <Panel title={t('The visit', '探店内容')}>
      <div className="form">
        <SelectField
          {...field('storeId')}
          label={t('Store', '门店')}
          options={Object.fromEntries(stores.map(({ id, name }) => [id, name]))}
        />
        <TextField {...field('title')} required label={t('Title', '标题')} />
        <WordWarning typed={field('title').value} />
        <TextField
          {...field('brief')}
          required
          label={t('Brief', '内容要求')}
          hint={t(
            'Say what to show. You cannot ask for praise.',
            '写明希望展示的内容，不得要求好评。',
          )}
          rows={3}
        />
        <WordWarning typed={field('brief').value} />
        <TextField {...field('perk')} label={t('On the house', '免费体验')} />
        <WordWarning typed={field('perk').value} />
        <NumberField
          {...field('partySize')}
          label={t('Party size', '到店人数上限')}
          hint={t('How many people may come, with the influencer.', '含达人本人，不填表示不限。')}
        />
        <VisitingHoursField {...field('visitingHours')} />
        <ChoiceField
          {...field('platform')}
          label={t('Platform', '发布平台')}
          options={platformNames}
        />
        <ChoiceField
          {...field('contentType')}
          label={t('Content', '内容形式')}
          options={contentTypeNames}
        />
      </div>
    </Panel>
    <Panel title={t('Who, and for how much', '名额与报酬')}>
      <div className="form">
        <div className="field-row">
          <NumberField {...field('slots')} required label={t('Slots', '名额')} />
          <MoneyField
            {...field('reward')}
            label={t('Reward per slot', '每个名额报酬')}
            hint={t('0 offers the perk alone.', '填 0 表示仅提供免费体验。')}
          />
          <NumberField
            {...field('minFollowers')}
            required
            label={t('Fewest followers', '最低粉丝数')}
          />
        </div>
        <ChoiceField
          {...field('selection')}
          label={t('Selection', '选人方式')}
          options={selectionNames}
          hint={selectionHints[field('selection').value]}
        />
        <CheckField
          {...field('draftReview')}
          label={t('Have a draft reviewed before publishing', '发布前先审核草稿')}
          hint={t(
            'Our staff review it. You see it too, and can write to the influencer.',
            '草稿由平台审核。你也能看到草稿，并可给达人留言。',
          )}
        />
        <CheckField
          {...field('checkInByCodeOnly')}
          label={t('Only a clerk can check guests in', '只允许店员核销到店')}
          hint={t(
            'Otherwise a guest can check in by the phone’s location.',
            '不勾选时，达人也可以凭手机定位签到。',
          )}
        />
      </div>
    </Panel>
    <Panel title={t('Deadlines', '时间安排')}>
      <div className="form">
        <TimeField {...field('claimBy')} label={t('Claim by', '报名截止')} />
        <div className="field-row">
          <NumberField
            {...field('daysToVisit')}
            required
            label={t('Days to visit', '到店天数')}
            hint={t('From getting the slot.', '获得名额后，须在几天内到店。')}
          />
          <NumberField
            {...field('daysToPublish')}
            required
            label={t('Days to publish', '发布天数')}
            hint={t('From the check-in.', '到店核销后，须在几天内发布。')}
          />
          <NumberField
            {...field('daysToKeep')}
            required
            label={t('Days to keep it up', '保留天数')}
            hint={t('How long the post must stay online.', '作品至少保留几天，不得删除。')}
          />
        </div>
      </div>
    </Panel>
  </div>
);

function OrderForm({
  order,
  save,
}: {
  order?: Order;
  save: (terms: OrderTerms) => Promise<Order>;
}): ReactNode {
  const [{ storeId }] = useFilters<{ storeId: string }>();
  const navigate = useNavigate();
  return (
    <Listed
      from={useMyStores('approved')}
      empty={
        <>
          {t('An order needs an approved store.', '门店通过审核后才能发布订单。')}
          <LinkButton to="/stores">{t('See my stores', '查看门店')}</LinkButton>
        </>
      }
    >
      {(stores) => (
        <Form
          keepAs="order"
          initial={typedTerms(order?.storeId ?? storeId ?? stores[0]?.id ?? '', order)}
          submitLabel={t('Save and go to payment', '保存并去支付')}
          submit={async (typed) => {
            const { id } = await save(parseTerms(typed));
            await navigate(`/orders/${id}`, { replace: true });
          }}
        >
          {(field, { slots, reward }) => (
            <div className="order-form">
              {termFields(field, stores)}
              <LiveQuote slots={slots} reward={reward} />
            </div>
          )}
        </Form>
      )}
    </Listed>
  );
}

export function NewOrderPage(): ReactNode {
  return (
    <Page title={t('New order', '发布订单')} parent={ordersLink}>
      <OrderForm save={(body) => api.post('/orders', { body })} />
    </Page>
  );
}

export function EditOrderPage(): ReactNode {
  const id = useRecordId();
  return (
    <Loaded from={api.useOne('/orders/{id}', { id })}>
      {(order) => (
        <Page title={t('Edit the draft', '编辑草稿')} parent={[`/orders/${id}`, order.title]}>
          <OrderForm order={order} save={(body) => api.patch('/orders/{id}', { id, body })} />
        </Page>
      )}
    </Loaded>
  );
}
