/** Business time. The sandbox can move it, so nothing but a token's lifetime reads the wall clock. */
export interface Clock {
  now(): Date;
}

export const addMinutes = (time: Date, minutes: number): Date =>
  new Date(time.getTime() + minutes * 60_000);

export const addHours = (time: Date, hours: number): Date => addMinutes(time, hours * 60);

export const addDays = (time: Date, days: number): Date => addHours(time, days * 24);

export const secondsUntil = (time: Date, now: Date): number =>
  Math.ceil((time.getTime() - now.getTime()) / 1000);
