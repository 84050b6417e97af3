import { Refusal } from '@tandian/kernel';
import { language } from '../language';

export interface FieldError {
  readonly path: string;
  readonly message: string;
}

/** A request that failed, with a message in the reader's language. Status 0 means no answer. */
export class Problem extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    message: string,
    readonly errors: readonly FieldError[] = [],
  ) {
    super(message);
  }

  /** A mistake that is found before anything is sent. */
  static inField(path: string, message: string): Problem {
    return new Problem(422, 'invalid_input', message, [{ path, message }]);
  }

  /** Whether asking again might give another answer. */
  get isPassing(): boolean {
    return this.status === 0 || this.status >= 500;
  }
}

export const hasCode = (error: unknown, code: string): boolean =>
  error instanceof Problem && error.code === code;

export function messageOf(error: unknown): string {
  if (error instanceof Refusal) return error.explanation[language];
  return error instanceof Error ? error.message : String(error);
}
