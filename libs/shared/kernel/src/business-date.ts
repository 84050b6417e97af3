import { addDays, addHours } from './time';

/** `YYYY-MM-DD`: a day as the platform's time zone counts it. These sort as text. */
export type BusinessDate = string;

const formats = new Map<string, Intl.DateTimeFormat>();

export function businessDateOf(time: Date, timeZone: string): BusinessDate {
  const format =
    formats.get(timeZone) ??
    new Intl.DateTimeFormat('en', { timeZone, year: 'numeric', month: '2-digit', day: '2-digit' });
  formats.set(timeZone, format);
  const { year, month, day } = Object.fromEntries(
    format.formatToParts(time).map(({ type, value }) => [type, value]),
  );
  return [year, month, day].join('-');
}

export const shiftDate = (date: BusinessDate, days: number): BusinessDate =>
  addDays(new Date(date), days).toISOString().slice(0, 10);

export function datesBetween(first: BusinessDate, last: BusinessDate): BusinessDate[] {
  const dates = [];
  for (let date = first; date <= last; date = shiftDate(date, 1)) dates.push(date);
  return dates;
}

const QUARTER_HOUR_MS = 900_000;

/** The first instant of a date, which is not midnight where the clocks skip that hour. */
export function startOfDate(date: BusinessDate, timeZone: string): Date {
  // No zone is more than 14 hours ahead of UTC, and each differs from it by whole quarters of an hour.
  let time = addHours(new Date(date), -14);
  while (businessDateOf(time, timeZone) < date) time = new Date(time.getTime() + QUARTER_HOUR_MS);
  return time;
}
