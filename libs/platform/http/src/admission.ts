import { refusal } from '@tandian/kernel';

export const Overloaded = refusal('overloaded', 'unavailable', () => ({
  en: 'The service is busy. Try again shortly.',
  zh: '服务繁忙，请稍后重试。',
  facts: { retryAfterSeconds: 1 },
}));

/** Runs the work if there is room for it, and else refuses at once. */
export type Admission = <Result>(work: () => Promise<Result>) => Promise<Result>;

/** Counts until the work ends and not until its client leaves, because only that frees its memory. */
export function admitAtMost(limit: number): Admission {
  let inFlight = 0;
  return async (work) => {
    if (inFlight >= limit) throw Overloaded();
    inFlight += 1;
    try {
      return await work();
    } finally {
      inFlight -= 1;
    }
  };
}
