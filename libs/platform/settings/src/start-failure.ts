import type { z } from 'zod';

/** Something that the operator has to put right. It is shown as one line, without a stack trace. */
export class StartFailure extends Error {
  override readonly name = 'StartFailure';
}

/** Names each setting that is wrong, and never repeats a value: it may be a secret. */
export function parseSettings<Parsed>(
  schema: z.ZodType<Parsed>,
  given: unknown,
  prefix = '',
): Parsed {
  const result = schema.safeParse(given, {
    error: ({ input }) => (input === undefined ? 'is missing' : undefined),
  });
  if (result.success) return result.data;
  const complaints = result.error.issues.map(({ path, message }) =>
    `${prefix}${path.join('.')} ${message}`.replace('. ', ' '),
  );
  throw new StartFailure(`${complaints.join('; ')}.`);
}
