import dayjs from 'dayjs';
import timezone from 'dayjs/plugin/timezone';
import utc from 'dayjs/plugin/utc';
import { Problem } from '../api/problem';
import { locale, t } from '../language';
import { businessNow, platform } from '../platform';

dayjs.extend(utc);
dayjs.extend(timezone);

// Every time is shown and typed in the platform's zone, whatever the device's is.

export const dateTime = (instant: string | number): string =>
  new Date(instant).toLocaleString(locale, {
    timeZone: platform().timeZone,
    dateStyle: 'medium',
    timeStyle: 'short',
  });

/** Such as “China Standard Time”. */
export const zoneName = (): string | undefined =>
  new Intl.DateTimeFormat(locale, { timeZone: platform().timeZone, timeZoneName: 'longGeneric' })
    .formatToParts(businessNow())
    .find(({ type }) => type === 'timeZoneName')?.value;

export const dayName = (instant: string | number): string =>
  new Date(instant).toLocaleDateString(locale, {
    timeZone: platform().timeZone,
    weekday: 'short',
    month: 'short',
    day: 'numeric',
  });

export const clockTime = (instant: string | number): string =>
  new Date(instant).toLocaleTimeString(locale, {
    timeZone: platform().timeZone,
    timeStyle: 'short',
  });

export const dayAndTime = (instant: string): string => `${dayName(instant)} ${clockTime(instant)}`;

/** The value of a `datetime-local` input. */
export const typedTime = (instant: string | number): string =>
  dayjs(instant).tz(platform().timeZone).format('YYYY-MM-DDTHH:mm');

export function parseTime(typed: string, field: string): string {
  if (!typed) throw Problem.inField(field, t('Choose a date and a time.', '请选择日期和时间。'));
  return dayjs.tz(typed, platform().timeZone).toISOString();
}

const inDays = (days: number): number => businessNow() + days * 86_400_000;

/** `YYYY-MM-DD`, counted from today. */
export const businessDate = (days = 0): string => typedTime(inDays(days)).slice(0, 10);

export const isToday = (instant: string): boolean => typedTime(instant).startsWith(businessDate());

export const businessMonth = (): string => businessDate().slice(0, 7);

export const days = (count: number): string =>
  t(`${count} ${count === 1 ? 'day' : 'days'}`, `${count} 天`);

/** The two largest units of a span. */
export function duration(seconds: number): string {
  const d = Math.floor(seconds / 86_400);
  const h = Math.floor(seconds / 3600) % 24;
  const m = Math.floor(seconds / 60) % 60;
  const s = Math.floor(seconds) % 60;
  if (d > 0) return t(`${d} d ${h} h`, `${d}天${h}小时`);
  if (h > 0) return t(`${h} h ${m} min`, `${h}小时${m}分`);
  return m > 0 ? t(`${m} min ${s} s`, `${m}分${s}秒`) : t(`${s} s`, `${s}秒`);
}
