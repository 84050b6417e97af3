import fc from 'fast-check';

const seconds = Number(process.env.FUZZ_SECONDS ?? 0);
const seed = Number(process.env.SEED ?? 6);
/** Only a limit for an input that hangs. */
const HANG_MS = 30_000;

/** Tests a property `runs` times from a fixed seed. With FUZZ_SECONDS it goes on for that long instead. */
export function itSurvivesFuzzing(what, runs, property) {
  const length = seconds
    ? { numRuns: Number.MAX_SAFE_INTEGER, interruptAfterTimeLimit: seconds * 1000 }
    : { numRuns: runs };
  it(
    what,
    async () => {
      const outcome = await fc.check(property, { seed, timeout: HANG_MS, ...length });
      if (outcome.failed)
        throw new Error(await fc.asyncDefaultReportMessage(outcome), {
          cause: outcome.errorInstance,
        });
      if (seconds) process.stdout.write(`${what}: ${outcome.numRuns} inputs from seed ${seed}\n`);
    },
    seconds ? seconds * 1000 + 4 * HANG_MS : undefined,
  );
}
