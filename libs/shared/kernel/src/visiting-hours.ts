import { refusal } from './refusal';
import { plainText } from './typed-text';

/** When guests may arrive, on the platform's clock. One that ends before it begins runs past midnight. */
interface VisitingPeriod {
  /** The days on which it begins: 1 is Monday, and 7 is Sunday. */
  readonly days: readonly number[];
  /** `HH:MM`, the first minute to arrive in. */
  readonly from: string;
  /** `HH:MM`, the first minute that is too late. */
  readonly to: string;
}

/** With no period, any time will do. */
export type VisitingHours = readonly VisitingPeriod[];

export const MAX_VISITING_PERIODS = 7;
export const TIME_OF_DAY = /^([01]\d|2[0-3]):[0-5]\d$/;

const WEEKDAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];

const InvalidVisitingHours = refusal('invalid_input', 'invalid', () => ({
  en: `Give at most ${MAX_VISITING_PERIODS} periods, each with at least one day and two different times.`,
  zh: `最多 ${MAX_VISITING_PERIODS} 个时段，每个时段至少选一天，且起止时间不能相同。`,
  field: 'visitingHours',
}));

const isSound = ({ days, from, to }: VisitingPeriod): boolean =>
  days.length > 0 &&
  days.every((day) => WEEKDAYS[day - 1]) &&
  [from, to].every((time) => TIME_OF_DAY.test(time)) &&
  from !== to;

export function assertVisitingHours(hours: VisitingHours): void {
  if (hours.length > MAX_VISITING_PERIODS || !hours.every(isSound)) throw InvalidVisitingHours();
}

const PERIOD = /(\d{1,2}:\d\d) ?[-–—~至到] ?(\d{1,2}:\d\d)/g;
const onTheClock = (time: string): string => time.padStart(5, '0').replace('24:00', '00:00');

/** Reads a store's opening hours where they are only times, as in `10:00–14:00, 17:00–22:00`. */
export function dailyHoursIn(typed: string): VisitingHours | null {
  const text = plainText(typed);
  const hours = [...text.matchAll(PERIOD)].map(([, from = '', to = '']) => ({
    days: WEEKDAYS.map((_, index) => index + 1),
    from: onTheClock(from),
    to: onTheClock(to),
  }));
  const saysNoMore = /^(每天|每日|daily|[ ,;、])*$/i.test(text.replace(PERIOD, ''));
  return saysNoMore && hours.length > 0 && hours.every(isSound) ? hours : null;
}

const clocks = new Map<string, Intl.DateTimeFormat>();

function weekTimeOf(time: Date, timeZone: string): { day: number; at: string } {
  const clock =
    clocks.get(timeZone) ??
    new Intl.DateTimeFormat('en', {
      timeZone,
      weekday: 'short',
      hour: '2-digit',
      minute: '2-digit',
      hourCycle: 'h23',
    });
  clocks.set(timeZone, clock);
  const {
    weekday = '',
    hour,
    minute,
  } = Object.fromEntries(clock.formatToParts(time).map(({ type, value }) => [type, value]));
  return { day: WEEKDAYS.indexOf(weekday) + 1, at: `${hour}:${minute}` };
}

export function allowsVisitAt(hours: VisitingHours, time: Date, timeZone: string): boolean {
  if (hours.length === 0) return true;
  const { day, at } = weekTimeOf(time, timeZone);
  const dayBefore = day === 1 ? 7 : day - 1;
  return hours.some(({ days, from, to }) =>
    from < to
      ? days.includes(day) && from <= at && at < to
      : (days.includes(day) && from <= at) || (days.includes(dayBefore) && at < to),
  );
}
