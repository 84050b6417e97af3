import type { Refusal } from '@tandian/kernel';
import { DatabaseError as ServerError } from 'pg';

interface DriverCause {
  readonly kind?: string;
  readonly originalCode?: string;
  readonly originalMessage?: string;
}

interface DatabaseError {
  readonly code?: string;
  readonly message?: string;
  readonly cause?: DriverCause;
  readonly meta?: { readonly driverAdapterError?: { readonly cause?: DriverCause } };
}

export class TransactionEnded extends Error {
  override readonly message = 'The transaction has ended, or has run out of time.';
}

/** What PostgreSQL said, whether it came straight from the driver or through Prisma. */
function causeOf(error: unknown): DriverCause {
  if (error instanceof ServerError)
    return { originalCode: error.code, originalMessage: error.message };
  const { meta, cause } = (error ?? {}) as DatabaseError;
  return meta?.driverAdapterError?.cause ?? cause ?? {};
}

/** The name of the unique index that refused a write. Prisma leaves it in the driver's message. */
export function violatedIndex(error: unknown): string | undefined {
  const { originalCode, originalMessage } = causeOf(error);
  return originalCode === '23505'
    ? /["«]\s?(\w+)\s?["»]/.exec(originalMessage ?? '')?.[1]
    : undefined;
}

/** After one statement has failed, PostgreSQL refuses the rest of its transaction. */
export const followsAnotherFailure = (error: unknown): boolean =>
  causeOf(error).originalCode === '25P02';

export type Conflicts = Readonly<Record<string, () => Refusal>>;

/** Only an index can keep a value unique under races, so its complaint becomes the refusal. */
export async function refusingConflicts<Result>(
  conflicts: Conflicts,
  write: () => Promise<Result>,
): Promise<Result> {
  try {
    return await write();
  } catch (error) {
    throw conflicts[violatedIndex(error) ?? '']?.() ?? error;
  }
}

/** Connection failures, shutdowns, exhausted resources, timeouts and deadlocks. */
const PASSING_STATES = /^(08|53|57|55P03|40P01)/;
const PASSING_CODES =
  /^(P10(01|02|08|17)|P202[48]|P2037|ECONN\w+|EPIPE|ETIMEDOUT|ENOTFOUND|EAI_AGAIN|E(HOST|NET)UNREACH)$/;
const PASSING_KINDS = /^(DatabaseNotReachable|ConnectionClosed|SocketTimeout|TooManyConnections)$/;
const PASSING_MESSAGES =
  /Connection terminated|timeout exceeded when trying to connect|not queryable/;

/** True when the same work may well succeed in a moment. */
export function isDatabaseUnavailable(error: unknown): boolean {
  const { code = '', message = '' } = (error ?? {}) as DatabaseError;
  const { originalCode = '', kind = '' } = causeOf(error);
  return (
    error instanceof TransactionEnded ||
    PASSING_CODES.test(code) ||
    PASSING_STATES.test(originalCode) ||
    PASSING_KINDS.test(kind) ||
    PASSING_MESSAGES.test(message)
  );
}
