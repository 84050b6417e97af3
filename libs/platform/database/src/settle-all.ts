import { followsAnotherFailure } from './database-errors';

/**
 * `Promise.all` for steps of one transaction that may run in any order. A step that must follow
 * another is awaited after it instead. This fails only once all have ended, and with the failure that
 * brought the others down.
 */
export async function settleAll<Steps extends readonly unknown[] | []>(
  steps: Steps,
): Promise<{ -readonly [Index in keyof Steps]: Awaited<Steps[Index]> }> {
  const failures = (await Promise.allSettled<unknown>(steps)).flatMap((outcome) =>
    outcome.status === 'rejected' ? [outcome.reason as Error] : [],
  );
  const cause = failures.find((failure) => !followsAnotherFailure(failure));
  if (cause) throw cause;
  return Promise.all(steps);
}
