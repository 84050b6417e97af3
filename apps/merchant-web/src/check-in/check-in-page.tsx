import {
  Action,
  Avatar,
  Button,
  dayAndTime,
  type Dto,
  Facts,
  Form,
  isToday,
  LinkButton,
  messageOf,
  nameOf,
  Notice,
  NumberField,
  Panel,
  partyOf,
  Problem,
  Row,
  Rows,
  t,
  useFilters,
} from '@tandian/ui';
import { Page } from '@tandian/ui/desktop';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useCallback, useState } from 'react';
import { useNavigate } from 'react-router';
import { api } from '../api';
import { Visits } from '../visits/visits';
import { Scanner } from './scanner';

type Task = Dto['Task'];

function Entitlement({ of }: { of: Task }): ReactNode {
  return (
    <Facts
      of={[
        [t('On the house', '免费体验'), of.perk ? <b>{of.perk}</b> : t('Nothing', '无')],
        [t('Party', '到店人数'), partyOf(of)],
        [t('Booked for', '预约时间'), of.bookedFor && dayAndTime(of.bookedFor)],
        [t('Store', '门店'), of.store.name],
        [t('Order', '订单'), of.title],
      ]}
    />
  );
}

interface GuestProps {
  readonly guest: Task;
  readonly checkIn: () => Promise<void>;
  readonly cancel: () => void;
}

function Guest({ guest, checkIn, cancel }: GuestProps): ReactNode {
  return (
    <Panel>
      <div className="stack">
        <div className="with-picture">
          <Avatar of={guest.influencer} />
          <h2>{nameOf(guest.influencer)}</h2>
        </div>
        {guest.bookedFor && !isToday(guest.bookedFor) && (
          <Notice title={t('The booking is not for today', '预约的不是今天')}>
            {t('You can still check this guest in.', '如可接待，仍可核销。')}
          </Notice>
        )}
        <Entitlement of={guest} />
        <Action look="primary" label={t('Check in', '确认核销')} run={checkIn} />
        <Button onClick={cancel}>{t('Not now', '暂不核销')}</Button>
      </div>
    </Panel>
  );
}

function Workplaces(): ReactNode {
  return (
    <Panel title={t('Where you can check in', '可核销的门店')}>
      <Rows
        from={api.useList('/workplaces')}
        empty={t('Ask the owner to add your phone as a clerk.', '请让店主将你的手机号添加为店员。')}
      >
        {({ name, city, address }) => <Row title={name} detail={`${city} ${address}`} />}
      </Rows>
    </Panel>
  );
}

/** A QR code holds this page's address with its code, so a phone's own camera app leads here too. */
export function CheckInPage(): ReactNode {
  const [{ code = '' }] = useFilters<{ code: string }>();
  const [isScanning, setScanning] = useState(false);
  const [checkedIn, setCheckedIn] = useState<Task>();
  const navigate = useNavigate();
  const lookUp = useCallback(
    (code: string) => {
      setScanning(false);
      setCheckedIn(undefined);
      void navigate(`/check-in?${new URLSearchParams(code ? { code } : {})}`, { replace: true });
    },
    [navigate],
  );
  const {
    data: guest,
    error,
    refetch,
  } = useQuery({
    queryKey: ['guest', code],
    queryFn: () => api.post('/check-ins/preview', { body: { code } }),
    enabled: code !== '',
    staleTime: 'static',
    gcTime: 0,
  });
  async function checkIn(): Promise<void> {
    const task = await api.post('/check-ins', { body: { code } });
    lookUp('');
    setCheckedIn(task);
  }

  const { data: till } = api.useOne('/till');
  const name = checkedIn && nameOf(checkedIn.influencer);
  return (
    <Page
      title={t('Check-in', '到店核销')}
      extra={
        till?.takesCodes && (
          <LinkButton to="/till">{t('Enter a customer’s code', '记录顾客口令')}</LinkButton>
        )
      }
    >
      <div className="columns">
        <div className="stack check-in">
          {checkedIn && (
            <Notice tone="good" title={t(`${name} is checked in`, `${name} 核销成功`)}>
              <Entitlement of={checkedIn} />
            </Notice>
          )}
          {error && (
            <Notice tone="bad" title={t('Not checked in', '无法核销')}>
              {(error instanceof Problem && error.errors[0]?.message) || messageOf(error)}
            </Notice>
          )}
          {guest ? (
            <Guest guest={guest} checkIn={checkIn} cancel={() => lookUp('')} />
          ) : (
            <Panel>
              <div className="stack">
                {isScanning && <Scanner onCode={lookUp} />}
                <Button onClick={() => setScanning(!isScanning)}>
                  {isScanning ? t('Stop scanning', '停止扫码') : t('Scan the QR code', '扫码')}
                </Button>
                <Form
                  key={code}
                  initial={{ code }}
                  submitLabel={t('Look up', '查询')}
                  submit={(typed) => (typed.code === code ? refetch() : lookUp(typed.code))}
                >
                  {(field) => (
                    <NumberField
                      {...field('code')}
                      required
                      label={t('The influencer’s code', '达人的核销码')}
                    />
                  )}
                </Form>
              </div>
            </Panel>
          )}
        </div>
        <div className="stack">
          <Visits />
          <Workplaces />
        </div>
      </div>
    </Page>
  );
}
