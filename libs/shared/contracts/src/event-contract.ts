import { z } from 'zod';

export interface EventContract<Payload> {
  readonly type: string;
  readonly version: number;
  /** An internal event is stored and delivered alike, but only within its own context. */
  readonly published: boolean;
  readonly schema: z.ZodType;
  /** Keeps only the contract's fields, so nothing else that an aggregate knows can leak. */
  readonly encode: (payload: Payload) => unknown;
  readonly decode: (stored: unknown) => Payload;
}

export type PayloadOf<Contract> = Contract extends { decode: (stored: unknown) => infer Payload }
  ? Payload
  : never;

const contractOf =
  (published: boolean) =>
  <Shape extends z.ZodRawShape>(
    type: string,
    shape: Shape,
    version = 1,
  ): EventContract<z.output<z.ZodObject<Shape>>> => {
    const schema = z.object(shape);
    return {
      type,
      version,
      published,
      schema,
      encode: (payload) => schema.encode(payload),
      decode: (stored) => schema.parse(stored),
    };
  };

/** Flat, and free of personal details: the event table is never erased. */
export const publishedEvent = contractOf(true);
export const internalEvent = contractOf(false);
