import type { ComponentType, ReactNode } from 'react';
import { Link } from 'react-router';
import type { Dto } from '../api/audiences';
import { Facts, Notice, Panel } from '../elements/layout';
import { Gallery, Picture } from '../elements/picture';
import { maskedPhoneText, phoneText } from '../format/phone';
import { dateTime } from '../format/time';
import { CityField } from '../forms/city-field';
import { ChoiceField, TextField } from '../forms/fields';
import { Form } from '../forms/form';
import { ImageField, ImagesField } from '../forms/images-field';
import { t } from '../language';
import { Address, Rejection } from '../records/terms';
import { categoryNames } from '../words/names';
import { Status, statusNames, Tag } from '../words/status';
import { coordinatesText } from './location/coordinates';
import { LocationFields } from './location/location-fields';
import { locationFrom, locationValuesOf } from './location/location-values';
import { type Column, createdTitle, SearchFilter, StatusFilter, statusTitle } from './table';

type Store = Dto['Store'];
type Identity = NonNullable<Store['pendingChange']>;

export const storeFilters = (
  <>
    <SearchFilter label={t('Search stores', '搜索门店')} />
    <StatusFilter
      options={statusNames(['in_review', 'approved', 'rejected', 'suspended', 'closed'])}
    />
  </>
);

export const storeColumns: Column<Store>[] = [
  [
    t('Store', '门店'),
    ({ id, name, photoIds }) => (
      <Link className="with-picture" to={`/stores/${id}`}>
        <Picture id={photoIds[0]} alt="" className="thumb small" />
        {name}
      </Link>
    ),
  ],
  [t('Category', '品类'), ({ category }) => categoryNames[category]],
  [t('Address', '地址'), ({ city, address }) => `${city} ${address}`],
  [
    statusTitle,
    ({ status, pendingChange }) => (
      <div className="inline">
        <Status is={status} />
        {pendingChange && <Tag tone="waiting">{t('Change in review', '变更审核中')}</Tag>}
      </div>
    ),
  ],
  [createdTitle, ({ createdAt }) => dateTime(createdAt)],
];

const phoneOf = ({ phone, phoneExtension }: Store): string =>
  phoneText(phone, phoneExtension) ?? '';

const identityFacts = (it: Identity): [string, ReactNode][] => [
  [t('Name', '名称'), it.name],
  [t('Address', '地址'), <Address of={it} />],
  [t('Coordinates', '坐标'), coordinatesText(it.location)],
  [t('Licence number', '执照号码'), it.licenceNumber],
  [
    t('Licence', '营业执照'),
    it.licencePhotoId && <Gallery ids={[it.licencePhotoId]} album="/private-images" />,
  ],
];

export function StoreDetails({ store }: { store: Store }): ReactNode {
  return (
    <>
      <Rejection of={store.rejection} />
      {store.suspensionNote && (
        <Notice tone="bad" title={t('Suspended', '已停用')}>
          {store.suspensionNote}
        </Notice>
      )}
      {store.pendingChange && (
        <Panel title={t('Change in review', '待审核的变更')}>
          <Facts of={identityFacts(store.pendingChange)} />
        </Panel>
      )}
      <Panel title={t('Store details', '门店资料')}>
        <Facts
          of={[
            ...identityFacts(store),
            [t('Category', '品类'), categoryNames[store.category]],
            [t('Phone', '电话'), phoneOf(store)],
            [t('Opening hours', '营业时间'), store.openingHours],
            [
              t('Photos', '门店照片'),
              store.photoIds.length > 0 && <Gallery ids={store.photoIds} />,
            ],
          ]}
        />
      </Panel>
    </>
  );
}

type StoreEntry = Identity &
  Pick<Store, 'category' | 'openingHours' | 'photoIds'> & { phone: string };

interface StoreFormProps {
  readonly store?: Store;
  readonly submitLabel: string;
  readonly save: (entry: StoreEntry) => unknown;
  /** Shown under the name as it is typed. */
  readonly NameRemark?: ComponentType<{ typed: string }>;
}

export function StoreForm({ store, submitLabel, save, NameRemark }: StoreFormProps): ReactNode {
  // An edit goes on from the change that is in review, or saving would take that change back.
  const identity = store?.pendingChange ?? store;
  return (
    <Panel>
      <Form
        initial={{
          name: identity?.name ?? '',
          category: store?.category ?? 'food',
          city: identity?.city ?? '',
          address: identity?.address ?? '',
          ...locationValuesOf(identity),
          phone: store ? phoneOf(store) : '',
          openingHours: store?.openingHours ?? '',
          licenceNumber: identity?.licenceNumber ?? '',
          licencePhotoId: identity?.licencePhotoId ?? null,
          photoIds: store?.photoIds ?? [],
        }}
        keepAs="store"
        submitLabel={submitLabel}
        submit={({ lat, lng, system, openingHours, ...entry }) =>
          save({
            ...entry,
            openingHours: openingHours || null,
            location: locationFrom({ lat, lng, system }),
          })
        }
      >
        {(field) => (
          <>
            <TextField {...field('name')} required label={t('Store name', '门店名称')} />
            {NameRemark && <NameRemark typed={field('name').value} />}
            <ChoiceField
              {...field('category')}
              label={t('Category', '品类')}
              options={categoryNames}
            />
            <div className="field-row">
              <CityField {...field('city')} required />
              <TextField {...field('address')} required label={t('Street address', '详细地址')} />
            </div>
            <LocationFields
              field={field}
              city={field('city').value}
              address={field('address').value}
            />
            <div className="field-row">
              <TextField
                {...field('phone')}
                required
                label={t('Store phone', '门店电话')}
                type="tel"
              />
              <TextField
                {...field('openingHours')}
                label={t('Opening hours', '营业时间')}
                placeholder="10:00–22:00"
              />
            </div>
            <TextField
              {...field('licenceNumber')}
              required
              label={t('Licence number', '统一社会信用代码')}
            />
            <ImageField
              {...field('licencePhotoId')}
              label={t('Photo of the licence', '营业执照照片')}
              hint={t('Only you and our staff see it.', '仅你和平台审核人员可见。')}
              purpose="licence"
            />
            <ImagesField
              {...field('photoIds')}
              label={t('Photos of the store', '门店照片')}
              hint={t('The first is the cover of your offers.', '第一张将作为招募封面。')}
              purpose="store_photo"
            />
          </>
        )}
      </Form>
    </Panel>
  );
}

export const personOf = ({ nickname, maskedPhone }: Dto['Person']): string =>
  [nickname, maskedPhoneText(maskedPhone)].filter(Boolean).join(' ');
