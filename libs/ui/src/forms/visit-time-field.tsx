import { allowsVisitAt, businessDateOf, dailyHoursIn, type VisitingHours } from '@tandian/kernel';
import { type ReactNode, useId, useMemo } from 'react';
import type { Dto } from '../api/audiences';
import { Problem } from '../api/problem';
import { clockTime, dayName, zoneName } from '../format/time';
import { t } from '../language';
import { businessNow, platform } from '../platform';
import { Remark } from './fields';
import type { Bound } from './form';

export const DAYTIME: VisitingHours = [{ days: [1, 2, 3, 4, 5, 6, 7], from: '08:00', to: '22:30' }];

/** The order's hours, else the store's where they can be read, else the daytime. */
export const hoursToOffer = ({ visitingHours, storeContact }: Dto['Task']): VisitingHours =>
  visitingHours.length > 0
    ? visitingHours
    : (dailyHoursIn(storeContact?.openingHours ?? '') ?? DAYTIME);

const MINUTE = 60_000;
const FURTHEST = 45 * 24 * 60 * MINUTE;

/** The times that fit from now on, by day. They are half an hour apart, unless the hours need finer steps. */
function timesWithin(hours: VisitingHours, until: string): string[][] {
  const { timeZone } = platform();
  const step = (hours.every(({ from }) => /[03]0$/.test(from)) ? 30 : 5) * MINUTE;
  const first = (Math.floor(businessNow() / step) + 1) * step;
  const days: Record<string, string[]> = {};
  for (let time = first; time <= Math.min(Date.parse(until), first + FURTHEST); time += step) {
    const at = new Date(time);
    if (allowsVisitAt(hours, at, timeZone))
      (days[businessDateOf(at, timeZone)] ??= []).push(at.toISOString());
  }
  return Object.values(days);
}

export function chosenTime(value: string, field: string): string {
  if (!value) throw Problem.inField(field, t('Choose a day and a time.', '请选择日期和时间。'));
  return value;
}

interface Props extends Bound<string> {
  readonly hours: VisitingHours;
  readonly until: string;
}

/** Offers only times that fit. The value is an instant, or empty. */
export function VisitTimeField({ hours, until, value, error, onChange }: Props): ReactNode {
  const id = useId();
  const days = useMemo(() => timesWithin(hours, until), [hours, until]);
  const times = days.find((it) => it.includes(value));
  const hint =
    days.length > 0
      ? zoneName()
      : t(
          'No visiting time is left before the deadline. Write to the store.',
          '截止前已没有可预约的时段，请给商家留言。',
        );
  const options = (instants: string[], name: (instant: string) => string): ReactNode =>
    instants.map((it) => (
      <option key={it} value={it}>
        {name(it)}
      </option>
    ));
  return (
    <div className="field">
      <div className="field-row">
        <div className="field">
          <label htmlFor={`${id}-day`}>{t('Day', '日期')}</label>
          <select
            id={`${id}-day`}
            className="input"
            aria-invalid={Boolean(error)}
            value={times?.[0] ?? ''}
            onChange={({ target }) => onChange(target.value)}
          >
            <option value="" disabled>
              {t('Choose', '请选择')}
            </option>
            {options(
              days.flatMap((it) => it.slice(0, 1)),
              dayName,
            )}
          </select>
        </div>
        <div className="field">
          <label htmlFor={id}>{t('Time', '时间')}</label>
          <select
            id={id}
            className="input"
            disabled={!times}
            value={value}
            onChange={({ target }) => onChange(target.value)}
          >
            {options(times ?? [], clockTime)}
          </select>
        </div>
      </div>
      <Remark error={error} hint={hint} />
    </div>
  );
}
