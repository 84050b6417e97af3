import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { useSettled } from '../../address';
import { desktopApi, type Dto } from '../../api/audiences';
import { messageOf } from '../../api/problem';
import { TextField } from '../../forms/fields';
import { t } from '../../language';

function hintFor(read: Dto['PastedLocation'] | undefined): string {
  if (!read)
    return t(
      'Share the store from Amap, Baidu, Tencent, Google or Apple Maps, and paste it here.',
      '在高德、百度、腾讯、谷歌或苹果地图中分享门店，粘贴到这里。',
    );
  if (read.source === 'view_centre')
    return t(
      'The link gives the centre of the map, which may be beside the store. Please check it below.',
      '链接给出的是地图中心点，可能与门店有偏差，请在下方核对。',
    );
  return read.isSystemAssumed
    ? t(
        'Read. Please check below which map the coordinates are from.',
        '已识别，请在下方核对坐标来源。',
      )
    : t('Read. Please check it below.', '已识别，请在下方核对。');
}

/** Has the server read whatever is pasted into it. */
export function PasteField({ onRead }: { onRead: (location: Dto['Location']) => void }): ReactNode {
  const [text, setText] = useState('');
  const typed = text.trim();
  const isSettled = useSettled(typed) === typed;
  const { data: read, error } = useQuery({
    queryKey: ['pasted location', typed],
    queryFn: () => desktopApi.post('/locations/preview', { body: { text: typed } }),
    enabled: isSettled && typed !== '',
    staleTime: 'static',
    gcTime: 0,
  });
  // Each reading is passed on once, or it would undo a correction made below it.
  const passedOn = useRef(read);
  useEffect(() => {
    if (read && read !== passedOn.current) onRead(read.location);
    passedOn.current = read;
  }, [read, onRead]);

  return (
    <TextField
      label={t('Map link or coordinates', '地图链接或坐标')}
      rows={2}
      value={text}
      onChange={setText}
      error={
        error
          ? messageOf(error) + t(' The coordinates below have not changed.', '下方的坐标未作改动。')
          : undefined
      }
      hint={hintFor(read)}
    />
  );
}
