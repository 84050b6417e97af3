import {
  Button,
  type Dto,
  Facts,
  Form,
  nameOf,
  Notice,
  NumberField,
  Panel,
  Row,
  Rows,
  t,
  useFilters,
} from '@tandian/ui';
import { Page } from '@tandian/ui/desktop';
import { type ReactNode, useCallback, useState } from 'react';
import { useNavigate } from 'react-router';
import { api } from '../api';
import { Scanner } from './scanner';

/** A QR code holds this page's address with its code, so a phone's own camera app leads here too. */
export function CheckInPage(): ReactNode {
  const [{ code = '' }] = useFilters<{ code: string }>();
  const [isScanning, setScanning] = useState(false);
  const [guest, setGuest] = useState<Dto['Task']>();
  const navigate = useNavigate();
  const takeCode = useCallback(
    (scanned: string) => {
      setScanning(false);
      setGuest(undefined);
      void navigate(`/check-in?code=${scanned}`, { replace: true });
    },
    [navigate],
  );

  return (
    <Page title={t('Check-in', '到店核销')}>
      <div className="stack check-in">
        {guest && (
          <Notice
            tone="good"
            title={t(
              `${nameOf(guest.influencer)} is checked in`,
              `${nameOf(guest.influencer)} 核销成功`,
            )}
          >
            <Facts
              of={[
                [t('Store', '门店'), guest.store.name],
                [t('Order', '订单'), guest.title],
                [t('On the house', '免费体验'), guest.perk],
              ]}
            />
          </Notice>
        )}
        <Panel>
          <div className="stack">
            {isScanning && <Scanner onCode={takeCode} />}
            <Button onClick={() => setScanning(!isScanning)}>
              {isScanning ? t('Stop scanning', '停止扫码') : t('Scan the QR code', '扫码')}
            </Button>
            <Form
              key={`${code} ${guest?.id}`}
              initial={{ code }}
              submitLabel={t('Check in', '核销')}
              submit={async (body) => {
                setGuest(await api.post('/check-ins', { body }));
                await navigate('/check-in', { replace: true });
              }}
            >
              {(field) => (
                <NumberField
                  {...field('code')}
                  label={t('The influencer’s code', '达人的核销码')}
                />
              )}
            </Form>
          </div>
        </Panel>
        <Panel title={t('Where you can check in', '可核销的门店')}>
          <Rows
            from={api.useList('/workplaces')}
            empty={t(
              'Ask the owner to add your phone as a clerk.',
              '请让店主将你的手机号添加为店员。',
            )}
          >
            {({ name, city, address }) => <Row title={name} detail={`${city} ${address}`} />}
          </Rows>
        </Panel>
      </div>
    </Page>
  );
}
