import { type ReactNode, useEffect, useState } from 'react';
import { dateTime, duration } from '../format/time';
import { t } from '../language';
import { businessNow } from '../platform';

const URGENT_SECONDS = 86_400;

export function Countdown({ to }: { to: string }): ReactNode {
  const [now, setNow] = useState(businessNow);
  useEffect(() => {
    const ticking = setInterval(() => setNow(businessNow()), 1000);
    return () => clearInterval(ticking);
  }, []);
  const seconds = (Date.parse(to) - now) / 1000;
  return (
    <time className={seconds < URGENT_SECONDS ? 'urgent' : ''} dateTime={to} title={dateTime(to)}>
      {seconds > 0
        ? t(`${duration(seconds)} left`, `剩余 ${duration(seconds)}`)
        : t('Time is up', '已到期')}
    </time>
  );
}
