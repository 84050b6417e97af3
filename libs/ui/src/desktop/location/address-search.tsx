import { type ReactNode, useState } from 'react';
import { desktopApi, type Dto } from '../../api/audiences';
import { messageOf } from '../../api/problem';
import { Button } from '../../elements/button';
import { Remark } from '../../forms/fields';
import { useCommand } from '../../forms/use-command';
import { t } from '../../language';

interface AddressSearchProps {
  readonly service: NonNullable<Dto['Platform']['maps']['addressSearch']>;
  readonly city: string;
  readonly address: string;
  readonly onPick: (location: Dto['Location']) => void;
}

const osm = t('© OpenStreetMap contributors', '© OpenStreetMap 贡献者');
const credits = { amap: t('Results from Amap', '结果来自高德地图'), photon: osm, nominatim: osm };

/** Searches only when asked to, because the services count each search and some forbid one for each key. */
export function AddressSearch({ service, city, address, onPick }: AddressSearchProps): ReactNode {
  const [outcome, setOutcome] = useState<{ places?: Dto['Place'][]; error?: string }>({});
  const { busy, run } = useCommand({
    changesNothing: true,
    onFailure: (error) => setOutcome({ error: messageOf(error) }),
  });

  async function search(): Promise<void> {
    if (!city.trim() || !address.trim())
      throw new Error(t('Fill in the city and the address first.', '请先填写城市和详细地址。'));
    const places = await desktopApi.post('/locations/search', { body: { city, address } });
    if (places.length === 0)
      throw new Error(
        t(
          "Nothing was found. Check the address, or paste a map's link.",
          '没有找到该地址，请核对，或改为粘贴地图链接。',
        ),
      );
    setOutcome({ places });
  }

  function pick({ location }: Dto['Place']): void {
    setOutcome({});
    onPick(location);
  }

  return (
    <>
      <Button busy={busy} onClick={() => run(search)}>
        {t('Search by address', '按地址查找')}
      </Button>
      <div className="field places" hidden={!outcome.places && !outcome.error}>
        {outcome.places && (
          <div
            className="chips suggestions"
            role="group"
            aria-label={t('Places found', '找到的地点')}
          >
            {outcome.places.map((place, index) => (
              <button key={index} type="button" onClick={() => pick(place)}>
                {place.label || address}{' '}
                {!place.isExact && <small>{t('Approximate', '大致位置')}</small>}
              </button>
            ))}
          </div>
        )}
        <Remark error={outcome.error} hint={credits[service]} />
      </div>
    </>
  );
}
