import { type ReactNode, useEffect, useRef, useState } from 'react';
import { desktopApi, type Dto } from '../../api/audiences';
import { messageOf } from '../../api/problem';
import { TextField } from '../../forms/fields';
import { t } from '../../language';

/** Long enough for the next key, so that half-typed numbers are not read. */
const PAUSE_MS = 400;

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
  const [outcome, setOutcome] = useState<{ read?: Dto['PastedLocation']; error?: string }>({});
  const pending = useRef<{ timer?: number }>({});
  useEffect(() => () => clearTimeout(pending.current.timer), []);

  function change(typed: string): void {
    setText(typed);
    setOutcome({});
    clearTimeout(pending.current.timer);
    const attempt: { timer?: number } = {};
    pending.current = attempt;
    if (typed.trim() === '') return;

    async function preview(): Promise<void> {
      const answer = await desktopApi.post('/locations/preview', { body: { text: typed } }).then(
        (read): typeof outcome => ({ read }),
        (error: unknown): typeof outcome => ({ error: messageOf(error) }),
      );
      if (pending.current !== attempt) return;
      setOutcome(answer);
      if (answer.read) onRead(answer.read.location);
    }
    attempt.timer = window.setTimeout(() => void preview(), PAUSE_MS);
  }

  return (
    <TextField
      label={t('Map link or coordinates', '地图链接或坐标')}
      rows={2}
      value={text}
      onChange={change}
      error={
        outcome.error &&
        outcome.error + t(' The coordinates below have not changed.', '下方的坐标未作改动。')
      }
      hint={hintFor(outcome.read)}
    />
  );
}
