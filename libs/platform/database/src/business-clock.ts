import type { Clock } from '@tandian/kernel';
import { setTimeout } from 'node:timers/promises';
import type { Database } from './database';

export interface BusinessClock extends Clock {
  /** Called before each request and job, to learn of a jump that another process made. */
  catchUp(): Promise<void>;
}

export const realClock: BusinessClock = {
  now: () => new Date(),
  catchUp: () => Promise.resolve(),
};

const TRUSTED_FOR_MS = 200;

/** Real time plus an offset that all processes share through the database. */
export class SandboxClock implements BusinessClock {
  #offsetMs: number | undefined;
  #reading: { readonly startedAt: number; readonly done: Promise<void> } | undefined;

  constructor(private readonly database: Database) {}

  now(): Date {
    return new Date(Date.now() + (this.#offsetMs ?? 0));
  }

  catchUp(): Promise<void> {
    if (!this.#reading || performance.now() - this.#reading.startedAt >= TRUSTED_FOR_MS) {
      this.#reading = { startedAt: performance.now(), done: this.#read() };
    }
    return this.#reading.done;
  }

  /** Returns once no process can still be going by the time before the jump. */
  async advance(hours: number): Promise<void> {
    await this.database.client.deployment.updateMany({
      data: { clockOffsetMs: { increment: Math.round(hours * 3_600_000) } },
    });
    await setTimeout(TRUSTED_FOR_MS + 1);
    await this.catchUp();
  }

  async #read(): Promise<void> {
    const [{ clockOffsetMs }] = await this.database.query<[{ clockOffsetMs: bigint }]>`
      SELECT clock_offset_ms AS "clockOffsetMs" FROM platform.deployment`;
    // Time only moves forward, so a slow earlier reading cannot undo a later one.
    this.#offsetMs = Math.max(this.#offsetMs ?? -Infinity, Number(clockOffsetMs));
  }
}
