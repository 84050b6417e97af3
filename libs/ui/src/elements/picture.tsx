import { useQuery } from '@tanstack/react-query';
import { ImageOff, Store, UserRound } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { apiUrl, request } from '../api/request';
import { t } from '../language';
import { useKit } from './kit';

type Size = 'thumbnail' | 'full';

/** Where an image is served. All but the first need the token. */
export type Album = '/images' | '/private-images' | `/tasks/${string}/images`;

interface ImageProps {
  readonly alt: string;
  readonly className?: string;
}

/** An `img` cannot send the token, so the image is fetched first and shown from memory. */
export function GuardedImage({
  path,
  size,
  alt,
  className,
}: ImageProps & { path: string; size?: Size }): ReactNode {
  const element = useRef<HTMLImageElement>(null);
  const { data, error } = useQuery({
    queryKey: ['image', path, size],
    queryFn: async () => (await request('get', path, { query: { size } })).blob(),
    staleTime: 'static',
  });
  useEffect(() => {
    if (!data || !element.current) return undefined;
    // A data address lives as long as the element does, and gives an SVG no origin to act in.
    const image = element.current;
    const reader = new FileReader();
    reader.onload = () => (image.src = reader.result as string);
    reader.readAsDataURL(data);
    return () => reader.abort();
  }, [data]);
  return data ? (
    <img ref={element} alt={alt} className={className} />
  ) : (
    <span className={`blank ${className}`} role="img" aria-label={error?.message ?? alt}>
      {error && <ImageOff aria-hidden />}
    </span>
  );
}

interface PictureProps extends ImageProps {
  readonly id: string | null | undefined;
  readonly album?: Album;
  readonly size?: Size;
}

export function Picture({
  id,
  album = '/images',
  size = 'thumbnail',
  alt,
  className = 'thumb',
}: PictureProps): ReactNode {
  if (!id)
    return (
      <span className={`blank ${className}`}>
        <Store aria-hidden strokeWidth={1.5} />
      </span>
    );
  return album === '/images' ? (
    <img
      src={`${apiUrl}/images/${id}?size=${size}`}
      alt={alt}
      className={className}
      loading="lazy"
    />
  ) : (
    <GuardedImage path={`${album}/${id}`} size={size} alt={alt} className={className} />
  );
}

export function Avatar({
  of,
}: {
  of: { avatarId: string | null; nickname: string | null } | null;
}): ReactNode {
  return of?.avatarId ? (
    <Picture id={of.avatarId} alt="" className="avatar" />
  ) : (
    <span className="blank avatar" aria-hidden>
      {of?.nickname ? [...of.nickname][0] : <UserRound size={18} />}
    </span>
  );
}

/** Thumbnails, each of which opens at full size. */
export function Gallery({ ids, album }: { ids: readonly string[]; album?: Album }): ReactNode {
  const { Dialog } = useKit();
  const [opened, setOpened] = useState<string>();
  const title = t('Photo', '图片');
  if (ids.length === 0) return null;
  return (
    <div className="gallery">
      {ids.map((id, index) => (
        <button key={id} type="button" aria-haspopup="dialog" onClick={() => setOpened(id)}>
          <Picture id={id} album={album} alt={`${title} ${index + 1}`} />
        </button>
      ))}
      {opened && (
        <Dialog title={title} onClose={() => setOpened(undefined)}>
          <Picture id={opened} album={album} size="full" alt={title} className="whole" />
        </Dialog>
      )}
    </div>
  );
}
