import { refusal } from './refusal';
import { addHours } from './time';

export const DeadlinePassed = refusal('deadline_passed', 'conflict', (at: Date) => ({
  en: 'The deadline has passed.',
  zh: '已超过截止时间。',
  facts: { deadline: at.toISOString() },
}));

/** A time by which someone must act, and the reminder that is still owed to them. */
export class Deadline {
  constructor(
    readonly at: Date,
    readonly remindAt: Date | null = null,
  ) {}

  static withReminder(at: Date, hoursBefore: number): Deadline {
    return new Deadline(at, addHours(at, -hoursBefore));
  }

  hasPassed(now: Date): boolean {
    return now >= this.at;
  }

  assertNotPassed(now: Date): void {
    if (this.hasPassed(now)) throw DeadlinePassed(this.at);
  }

  needsReminder(now: Date): boolean {
    return this.remindAt !== null && now >= this.remindAt && !this.hasPassed(now);
  }

  reminded(): Deadline {
    return new Deadline(this.at);
  }
}
