import { followsAnotherFailure } from './database-errors';

/**
 * `Promise.all` for the steps of one transaction, whose statements then travel together and run in
 * their order. It fails only once all have ended, and with the failure that brought the others down.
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
