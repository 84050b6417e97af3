import type { TopUpHistory } from './match-top-up';
import type { ProviderStatementState } from './provider-statement';
import type { StatedMovement, StatementLine } from './statement-line';

/** The lines of statements. A day may have too many to load, so they are kept apart and come a few at a time. */
export interface StatementLineStore {
  /** Stores lines under the statement's current attempt. They count once that attempt is its reading. */
  append(
    statement: ProviderStatementState,
    linesBefore: number,
    lines: readonly StatementLine[],
  ): Promise<void>;
  /** Deletes the lines of this attempt and of earlier ones, except those that count. */
  discardUnused(statement: ProviderStatementState): Promise<void>;
  /** What is on the statement and belongs to none of that provider's top-ups. */
  unknownIn(statement: ProviderStatementState): AsyncIterable<StatedMovement[]>;
  /** Each top-up, once, that is on the statement or has a posting that is due on it. */
  historiesFor(statement: ProviderStatementState): AsyncIterable<TopUpHistory[]>;
}
