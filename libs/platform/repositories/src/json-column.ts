import type { Prisma } from '@tandian/database';
import type { z } from 'zod';

export interface JsonColumn<Value> {
  readonly write: (value: Value) => Prisma.JsonValue;
  readonly read: (stored: Prisma.JsonValue) => Value;
}

/** A value that is only ever read whole with its aggregate, stored in one column. */
export const jsonColumn = <Value>(schema: z.ZodType<Value>): JsonColumn<Value> => ({
  write: (value) => (value === null ? null : (schema.encode(value) as Prisma.JsonValue)),
  read: (stored) => schema.parse(stored),
});
