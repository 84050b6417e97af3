import {
  type Bind,
  CheckField,
  type Dto,
  Form,
  LinkButton,
  Listed,
  Loaded,
  NumberField,
  Problem,
  t,
  useFilters,
  useRecordId,
} from '@tandian/ui';
import { ManyField, Page, SelectField } from '@tandian/ui/desktop';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { api } from '../api';
import { storeOptions, useMyStores } from '../stores/my-stores';
import { ordersLink } from './order-pages';
import { Preview } from './preview';
import { LiveQuote } from './quote';
import { termFields } from './term-fields';
import { parseOptionalNumber, parseTerms, type TypedOrder, typedTerms } from './typed-terms';

type Store = Dto['Store'];

/** The draft that is being edited, if there is one. */
interface Draft {
  readonly order?: Dto['Order'];
  readonly campaign?: Dto['Campaign'];
}

/** A merchant who has one store is never asked about campaigns. */
const storeFields = (field: Bind<TypedOrder>, stores: Store[], isNew: boolean): ReactNode => (
  <>
    {isNew && stores.length > 1 && (
      <CheckField
        {...field('isCampaign')}
        onChange={(isCampaign) => {
          field('isCampaign').onChange(isCampaign);
          if (field('storeIds').value.length === 0)
            field('storeIds').onChange([field('storeId').value]);
        }}
        label={t('The same at several stores', '多家门店一起发布')}
      />
    )}
    {field('isCampaign').value ? (
      <>
        <ManyField
          {...field('storeIds')}
          label={t('Stores', '参与门店')}
          options={storeOptions(stores)}
          hint={t(
            'You pay once, and each store gets its own slots.',
            '一次支付、一次审核，每家门店各有自己的名额。',
          )}
        />
        <NumberField
          {...field('maxPerInfluencer')}
          label={t('Most stores for one influencer', '每位达人最多参加几家')}
          hint={t('Leave it empty for no limit.', '不填表示不限。')}
        />
      </>
    ) : (
      <SelectField
        {...field('storeId')}
        label={t('Store', '门店')}
        options={Object.fromEntries(stores.map(({ id, name }) => [id, name]))}
      />
    )}
  </>
);

/** Answers with the address of what was saved. */
async function save(
  { isCampaign, storeId, storeIds, maxPerInfluencer: limit, ...typed }: TypedOrder,
  { order, campaign }: Draft,
): Promise<string> {
  if (!isCampaign) {
    const body = { storeId, ...parseTerms(typed) };
    const { id } = await (order
      ? api.patch('/orders/{id}', { id: order.id, body })
      : api.post('/orders', { body }));
    return `/orders/${id}`;
  }
  if (storeIds.length === 0)
    throw Problem.inField('storeIds', t('Choose a store.', '请至少选择一家门店。'));
  const maxPerInfluencer = parseOptionalNumber(limit, 'maxPerInfluencer');
  const body = { storeIds, maxPerInfluencer, ...parseTerms(typed) };
  const { id } = await (campaign
    ? api.patch('/campaigns/{id}', { id: campaign.id, body })
    : api.post('/campaigns', { body }));
  return `/campaigns/${id}`;
}

function OrderForm(draft: Draft): ReactNode {
  const { order, campaign } = draft;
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
      {(stores) => {
        // A store that has been suspended or sold since it was chosen is not listed, and so drops out.
        const among = (ids: readonly string[]): Store[] =>
          stores.filter(({ id }) => ids.includes(id));
        return (
          <Form<TypedOrder>
            keepAs="order"
            initial={{
              ...typedTerms(order ?? campaign),
              isCampaign: campaign !== undefined,
              storeId: order?.storeId ?? storeId ?? stores[0]?.id ?? '',
              storeIds: among(campaign?.storeIds ?? []).map(({ id }) => id),
              maxPerInfluencer: campaign ? String(campaign.maxPerInfluencer ?? '') : '1',
            }}
            submitLabel={t('Save and go to payment', '保存并去支付')}
            submit={async (typed) => {
              const storeIds = among(typed.storeIds).map(({ id }) => id);
              await navigate(await save({ ...typed, storeIds }, draft), { replace: true });
            }}
          >
            {(field, typed) => {
              const chosen = among(typed.isCampaign ? typed.storeIds : [typed.storeId]);
              return (
                <div className="order-form">
                  {termFields(field, storeFields(field, stores, !order && !campaign), chosen)}
                  <LiveQuote typed={typed} stores={typed.isCampaign ? chosen.length : undefined}>
                    <Preview typed={typed} store={chosen[0]} />
                  </LiveQuote>
                </div>
              );
            }}
          </Form>
        );
      }}
    </Listed>
  );
}

export function NewOrderPage(): ReactNode {
  return (
    <Page title={t('New order', '发布订单')} parent={ordersLink}>
      <OrderForm />
    </Page>
  );
}

const editTitle = t('Edit the draft', '编辑草稿');

export function EditOrderPage(): ReactNode {
  const id = useRecordId();
  return (
    <Loaded from={api.useOne('/orders/{id}', { id })}>
      {(order) => (
        <Page title={editTitle} parent={[`/orders/${id}`, order.title]}>
          <OrderForm order={order} />
        </Page>
      )}
    </Loaded>
  );
}

export function EditCampaignPage(): ReactNode {
  const id = useRecordId();
  return (
    <Loaded from={api.useOne('/campaigns/{id}', { id })}>
      {(campaign) => (
        <Page title={editTitle} parent={[`/campaigns/${id}`, campaign.title]}>
          <OrderForm campaign={campaign} />
        </Page>
      )}
    </Loaded>
  );
}
