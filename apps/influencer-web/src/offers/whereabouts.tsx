import { Button, type Dto, locate, Notice, Rows, t, useKit } from '@tandian/ui';
import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { MapPin } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { api } from '../api';

const CITY = 'tandian.city';

export const rememberedCity = (): string | undefined => localStorage.getItem(CITY) ?? undefined;

export const useHere = (): UseQueryResult<Dto['Location']> =>
  useQuery({ queryKey: ['here'], queryFn: locate, staleTime: 'static', retryOnMount: false });

interface CityPickerProps {
  readonly city: string | undefined;
  readonly onChange: (city: string | undefined) => void;
}

export function CityPicker({
  city,
  onChange,
  label,
}: CityPickerProps & { label?: string }): ReactNode {
  const { Dialog } = useKit();
  const here = useHere();
  const [isOpen, setOpen] = useState(false);
  const cities = api.useList('/cities', {}, { enabled: isOpen });
  const anywhere = here.data ? t('Near me', '附近') : t('All cities', '全部城市');

  function choose(name: string | undefined): void {
    if (name) localStorage.setItem(CITY, name);
    else localStorage.removeItem(CITY);
    setOpen(false);
    onChange(name);
  }

  return (
    <>
      <Button aria-haspopup="dialog" onClick={() => setOpen(true)}>
        <span className="inline">
          <MapPin aria-hidden size={16} />
          {label ?? city ?? anywhere}
        </span>
      </Button>
      {isOpen && (
        <Dialog title={t('Choose a city', '选择城市')} onClose={() => setOpen(false)}>
          <button
            className="row city"
            aria-pressed={!city}
            onClick={() => {
              void here.refetch();
              choose(undefined);
            }}
          >
            {anywhere}
            <small>{t('By my location, if allowed', '允许定位时按距离显示')}</small>
          </button>
          <Rows from={cities} empty={t('No city has an open offer.', '暂时没有城市在招募。')}>
            {({ name, offers }) => (
              <button
                className="row city"
                aria-pressed={name === city}
                onClick={() => choose(name)}
              >
                {name}
                <small>{t(`Open offers: ${offers}`, `${offers} 个招募`)}</small>
              </button>
            )}
          </Rows>
        </Dialog>
      )}
    </>
  );
}

export function AskForCity(props: CityPickerProps): ReactNode {
  if (!useHere().isError || props.city) return null;
  return (
    <Notice>
      <div className="spread">
        {t('We cannot tell where you are.', '无法获取你的位置。')}
        <CityPicker {...props} label={t('Choose a city', '选择城市')} />
      </div>
    </Notice>
  );
}
