import { addDays } from './time';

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
