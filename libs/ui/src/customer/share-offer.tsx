import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import type { Dto } from '../api/audiences';
import { apiUrl } from '../api/request';
import { Button } from '../elements/button';
import { useKit } from '../elements/kit';
import { Loaded } from '../elements/loaded';
import { Copy } from '../forms/copy';
import { t } from '../language';
import { platform } from '../platform';
import { formatOf, rewardOf } from '../records/terms';

interface Props {
  readonly offer: Pick<
    Dto['Order'],
    'id' | 'title' | 'perk' | 'reward' | 'platform' | 'contentType'
  >;
  readonly store: Pick<Dto['Venue'], 'name' | 'city' | 'photoIds'>;
}

function Sharing({ offer, store }: Props): ReactNode {
  const link = `${location.origin}/influencer/offers/${offer.id}`;
  const poster = useQuery({
    queryKey: ['poster', offer.id],
    staleTime: 'static',
    queryFn: async () =>
      (await import('./poster')).drawPoster({
        photoUrl: store.photoIds[0] && `${apiUrl}/images/${store.photoIds[0]}`,
        title: offer.title,
        lines: [`${store.name} · ${store.city}`, offer.perk, formatOf(offer)].filter(Boolean),
        price: rewardOf(offer),
        call: t('Scan to see the offer', '扫码查看招募'),
        link,
      }),
  });
  return (
    <div className="stack sharing">
      <Loaded from={poster}>
        {(image) => (
          <>
            <img src={image} alt={t('Poster with a QR code', '带二维码的海报')} />
            <a href={image} download="poster.png">
              {t('Save the poster, or press and hold it', '保存海报，或长按图片保存')}
            </a>
          </>
        )}
      </Loaded>
      <div className="control">
        <input
          className="input"
          readOnly
          value={link}
          aria-label={t('Link to the offer', '招募链接')}
          onFocus={({ target }) => target.select()}
        />
        <Copy text={link} />
      </div>
    </div>
  );
}

export function ShareOffer(props: Props): ReactNode {
  const { Dialog } = useKit();
  const [isOpen, setOpen] = useState(false);
  const label = t('Share', '分享');
  if (!platform().rules.publicOffers) return null;
  return (
    <>
      <Button aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {label}
      </Button>
      {isOpen && (
        <Dialog title={label} onClose={() => setOpen(false)}>
          <Sharing {...props} />
        </Dialog>
      )}
    </>
  );
}
