import { type Dto, Facts, Gallery, Panel, t } from '@tandian/ui';
import type { ReactNode } from 'react';

type Identity = NonNullable<Dto['Store']['pendingChange']>;

const fields: readonly [label: string, show: (it: Identity) => string][] = [
  [t('Name', '名称'), ({ name }) => name],
  [t('City', '城市'), ({ city }) => city],
  [t('Address', '地址'), ({ address }) => address],
  [
    t('Coordinates', '坐标'),
    ({ location: { lat, lng } }) => `${lat.toFixed(5)}, ${lng.toFixed(5)}`,
  ],
  [t('Licence number', '执照号码'), ({ licenceNumber }) => licenceNumber],
];

function Change({ from, to }: { from: ReactNode; to: ReactNode }): ReactNode {
  return (
    <div className="change">
      <del>{from}</del>
      <ins>{to}</ins>
    </div>
  );
}

const licenceOf = ({ licencePhotoId: id }: Identity): ReactNode =>
  id ? <Gallery ids={[id]} album="/private-images" /> : t('No photo', '无照片');

/** Only what differs, each with what it was. */
export function StoreChange({ store }: { store: Dto['Store'] }): ReactNode {
  const { pendingChange: asked } = store;
  if (!asked) return null;
  return (
    <Panel title={t('Change in review', '待审核的变更')}>
      <Facts
        of={[
          ...fields
            .filter(([, show]) => show(store) !== show(asked))
            .map(
              ([label, show]) => [label, <Change from={show(store)} to={show(asked)} />] as const,
            ),
          [
            t('Map of the coordinates', '坐标所用地图'),
            store.location.system !== asked.location.system &&
              t('It has changed, which moves the store.', '已更换，门店位置随之改变。'),
          ],
          [
            t('Licence', '营业执照'),
            store.licencePhotoId !== asked.licencePhotoId && (
              <Change from={licenceOf(store)} to={licenceOf(asked)} />
            ),
          ],
        ]}
      />
      <small>{t('Everything else stays as it is below.', '其余资料不变，见下方。')}</small>
    </Panel>
  );
}
