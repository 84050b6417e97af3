import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { language, t } from '../language';
import { platform } from '../platform';
import { TextField } from './fields';
import type { Bound } from './form';

/** In China, offers the listed cities that fit what is typed. Any other name is kept as it is. */
export function CityField(field: Bound<string> & { required?: boolean }): ReactNode {
  const typed = field.value.trim();
  const inChina = platform().country === 'CN';
  const { data: list } = useQuery({
    queryKey: ['city list'],
    queryFn: () =>
      import('@tandian/cities').then(({ findCity, suggestCities }) => ({
        findCity,
        suggestCities,
      })),
    enabled: inChina && typed !== '',
    staleTime: 'static',
  });
  const cities = list?.suggestCities(typed, 6) ?? [];
  const isUnknown = list && typed !== '' && !list.findCity(typed);
  return (
    <div className="field">
      <TextField
        {...field}
        label={t('City', '城市')}
        autoComplete="off"
        placeholder={inChina ? t('Name or pinyin', '名称或拼音') : undefined}
        hint={
          isUnknown && (
            <span className="urgent">
              {cities.length > 0
                ? t(
                    'This is not yet a city’s name. Choose one below.',
                    '城市名称还不完整，请在下方选择。',
                  )
                : t(
                    'This is not a listed city. Please check it.',
                    '城市列表中没有这个名称，请核对。',
                  )}
            </span>
          )
        }
      />
      {cities.length > 0 && cities[0]?.name !== typed && (
        <div className="chips suggestions" role="group" aria-label={t('Suggestions', '建议')}>
          {cities.map(({ name, latinName, province }) => (
            <button key={name} type="button" onClick={() => field.onChange(name)}>
              {name} <small>{language === 'en' ? `${latinName}, ${province}` : province}</small>
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
