import {
  Action,
  categoryNames,
  ChoiceField,
  Downloads,
  type Dto,
  LinkButton,
  Loading,
  mapUrlOf,
  messageOf,
  Notice,
  OutsideLink,
  Panel,
  phoneText,
  platform,
  t,
  useCommand,
} from '@tandian/ui';
import { coordinateSources, Grid, Page, usualCoordinateSource } from '@tandian/ui/desktop';
import { FileUp } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { api } from '../api';
import { storesLink } from './store-pages';

type System = Dto['Location']['system'];

const rowTitle = t('Row', '行号');

/** In words, because a phone's cards have no heading for their first column. */
const rowName = ({ row }: { row: number }): string => t(`Row ${row}`, `第 ${row} 行`);

const fieldNames: Readonly<Record<string, string>> = {
  name: t('Name', '门店名称'),
  category: t('Category', '类目'),
  city: t('City', '城市'),
  address: t('Address', '地址'),
  phone: t('Phone', '电话'),
  licenceNumber: t('Licence number', '统一社会信用代码'),
  lng: t('Longitude', '经度'),
  lat: t('Latitude', '纬度'),
  system: t('Coordinate system', '坐标系'),
  openingHours: t('Opening hours', '营业时间'),
};

function Outcome({
  of: { accepted, refused, ignoredColumns },
}: {
  of: Dto['StoreImport'];
}): ReactNode {
  return (
    <>
      {ignoredColumns.length > 0 && (
        <Notice title={t('These columns were not read', '以下列未被识别')}>
          {ignoredColumns.join(', ')}
        </Notice>
      )}
      {refused.length > 0 && (
        <Panel title={t(`Rows to correct: ${refused.length}`, `需修改 ${refused.length} 行`)}>
          <Grid
            rows={refused}
            pageSize={20}
            columns={[
              [rowTitle, rowName],
              [
                t('What is wrong', '问题'),
                ({ row, errors }) =>
                  errors.map(({ path, column, message }, index) => (
                    <p key={index}>
                      {column && <b>{`${fieldNames[path] ?? ''} ${column}${row} `}</b>}
                      {message}
                    </p>
                  )),
              ],
            ]}
          />
        </Panel>
      )}
      {accepted.length > 0 && (
        <Panel title={t(`Good rows: ${accepted.length}`, `有效 ${accepted.length} 行`)}>
          <Grid
            rows={accepted}
            pageSize={20}
            columns={[
              [rowTitle, rowName],
              [t('Store', '门店'), ({ name }) => name],
              [t('Category', '品类'), ({ category }) => categoryNames[category]],
              [t('Address', '地址'), ({ city, address }) => `${city} ${address}`],
              [t('Phone', '电话'), ({ phone }) => phoneText(phone)],
              [
                t('Location', '位置'),
                ({ location, warnings }) => (
                  <>
                    <OutsideLink to={mapUrlOf(location)}>{t('Map', '地图')}</OutsideLink>
                    {warnings.map(({ code, detail }) => (
                      <p key={code} className="urgent">
                        {detail}
                      </p>
                    ))}
                  </>
                ),
              ],
            ]}
          />
        </Panel>
      )}
    </>
  );
}

export function ImportPage(): ReactNode {
  const [system, setSystem] = useState(usualCoordinateSource);
  const [file, setFile] = useState<File>();
  const [outcome, setOutcome] = useState<Dto['StoreImport']>();
  const [failure, setFailure] = useState<unknown>();
  const checking = useCommand({ changesNothing: true, onFailure: setFailure });

  const send = async (body: File, system: System, dryRun: boolean): Promise<void> =>
    setOutcome(
      await api.post('/stores/import', { query: { dryRun: String(dryRun), system }, body }),
    );

  function check(chosen: File | undefined, source: System): void {
    setFile(chosen);
    setSystem(source);
    setOutcome(undefined);
    setFailure(undefined);
    if (chosen) checking.run(() => send(chosen, source, true));
  }

  const good = outcome?.accepted.length ?? 0;
  return (
    <Page title={t('Import stores', '批量导入门店')} parent={storesLink}>
      <Panel>
        <fieldset className="form" disabled={checking.busy}>
          <div className="inline">
            {t(
              'Bring your own list, or fill in the template:',
              '可直接上传现有表格，或下载模板填写：',
            )}
            <Downloads
              save={(format) => api.download('/stores/import/template', { query: { format } })}
            />
          </div>
          <ChoiceField
            label={t('Where the coordinates are from', '坐标来源')}
            hint={
              platform().maps.addressSearch &&
              t(
                'A row without coordinates is found by its address.',
                '未填写经纬度的行将按地址查找。',
              )
            }
            options={coordinateSources}
            value={system}
            onChange={(source) => check(file, source)}
          />
          <label className="blank picker drop">
            <FileUp aria-hidden />
            {file?.name ??
              t(
                'Choose an Excel or CSV file. It is checked before anything is entered.',
                '选择 Excel 或 CSV 文件，先校验再导入。',
              )}
            <input
              type="file"
              accept=".xlsx,.csv,.tsv,.txt"
              onChange={({ target }) => {
                check(target.files?.[0], system);
                // So that the same file can be chosen again once it is corrected.
                target.value = '';
              }}
            />
          </label>
        </fieldset>
      </Panel>
      {checking.busy && <Loading />}
      {failure !== undefined && <Notice tone="bad">{messageOf(failure)}</Notice>}
      {file && outcome?.dryRun && good > 0 && (
        <div>
          <Action
            look="primary"
            label={t(`Import the good rows (${good})`, `导入 ${good} 家门店`)}
            run={() => send(file, system, false)}
          />
        </div>
      )}
      {outcome?.dryRun === false && (
        <Notice tone="good">
          <p>{t(`Stores sent for review: ${good}.`, `已提交 ${good} 家门店，等待审核。`)}</p>
          <LinkButton to="/stores">{t('See my stores', '查看门店')}</LinkButton>
        </Notice>
      )}
      {outcome && <Outcome of={outcome} />}
    </Page>
  );
}
