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

/** A lock or a statement that ran out of time, or a deadlock. */
const TIMEOUT_STATES = /^(55P03|57014|40P01)$/;

/** True when PostgreSQL is well but this work waited or ran for too long. It has been rolled back. */
export const isTimeout = (error: unknown): boolean =>
  error instanceof TransactionEnded ||
  (error as DatabaseError | undefined)?.code === 'P2028' ||
  TIMEOUT_STATES.test(causeOf(error).originalCode ?? '');

/** Connection failures, exhausted resources and shutdowns. */
const OUTAGE_STATES = /^(08|53|57P)/;
const OUTAGE_CODES =
  /^(P10(01|02|08|17)|P2024|P2037|ECONN\w+|EPIPE|ETIMEDOUT|ENOTFOUND|EAI_AGAIN|E(HOST|NET)UNREACH)$/;
const OUTAGE_KINDS = /^(DatabaseNotReachable|ConnectionClosed|SocketTimeout|TooManyConnections)$/;
const OUTAGE_MESSAGES =
  /Connection terminated|timeout exceeded when trying to connect|not queryable/;

/** True when any work would have failed. Whether a COMMIT that was on its way took effect is unknown. */
export function isOutage(error: unknown): boolean {
  const { code = '', message = '' } = (error ?? {}) as DatabaseError;
  const { originalCode = '', kind = '' } = causeOf(error);
  return (
    OUTAGE_CODES.test(code) ||
    OUTAGE_STATES.test(originalCode) ||
    OUTAGE_KINDS.test(kind) ||
    OUTAGE_MESSAGES.test(message)
  );
}

/** True when the same work may well succeed in a moment. */
export const isDatabaseUnavailable = (error: unknown): boolean =>
  isOutage(error) || isTimeout(error);
