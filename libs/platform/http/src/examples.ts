import { createHash } from 'node:crypto';
import type { Samples } from './route';

// An operation's examples are composed from its schemas, so that they cannot fall behind them.

interface Schema {
  readonly $ref?: string;
  readonly type?: string | readonly string[];
  readonly format?: string;
  readonly description?: string;
  readonly example?: unknown;
  readonly enum?: readonly unknown[];
  readonly anyOf?: readonly Schema[];
  readonly items?: Schema;
  readonly properties?: Readonly<Record<string, Schema>>;
}

export type NamedSchemas = Readonly<Record<string, Schema>>;

interface Exemplified {
  readonly schema: Schema;
  example?: unknown;
}

interface Message {
  readonly content?: Readonly<Record<string, Exemplified>>;
}

export interface Operation {
  readonly parameters?: readonly (Exemplified & { name: string; required: boolean })[];
  readonly requestBody?: Message;
  readonly responses: Readonly<Record<number, Message>>;
}

/** Stands where no sample was given for a text. The tests let none through. */
export const NO_SAMPLE = '(no sample)';

/** Every id of one kind has the same description, and so gets the same example. */
function idFor({ description = '' }: Schema): string {
  const digest = createHash('sha256').update(description).digest('hex');
  return `01a29149-49c6-7${digest.slice(0, 3)}-9${digest.slice(3, 6)}-${digest.slice(6, 18)}`;
}

function plainValueOf(schema: Schema): unknown {
  if (schema.enum) return schema.enum[0];
  if (schema.format === 'uuid') return idFor(schema);
  if (schema.format === 'date-time') return '2026-06-01T02:30:00.000Z';
  if (schema.format === 'date') return '2026-06-01';
  const [type = 'null'] = [schema.type].flat();
  return { string: NO_SAMPLE, integer: 1, number: 1, boolean: false, object: {} }[type] ?? null;
}

const nameOf = ({ $ref }: Schema = {}): string | undefined => $ref?.split('/').pop();

/** Gives an example to the body, the answer, and each parameter that cannot be left out. */
export function addExamples(
  { parameters = [], requestBody, responses }: Operation,
  named: NamedSchemas,
  samplesOf: (record: string | undefined) => Samples,
): void {
  function exampleOf(schema: Schema, samples: Samples, parent?: string): unknown {
    const name = nameOf(schema);
    if (name) return exampleOf(named[name] ?? {}, samplesOf(name));
    if (schema.example !== undefined) return schema.example;
    if (schema.anyOf?.[0]) return exampleOf(schema.anyOf[0], samples, parent);
    if (schema.items) return [exampleOf(schema.items, samples, parent)];
    if (!schema.properties) return plainValueOf(schema);
    return Object.fromEntries(
      Object.entries(schema.properties).map(([field, inner]) => [
        field,
        fieldOf(field, inner, samples, parent),
      ]),
    );
  }

  function fieldOf(field: string, schema: Schema, samples: Samples, parent?: string): unknown {
    const key = [`${parent}.${field}`, field].find((it) => it in samples);
    return key ? samples[key] : exampleOf(schema, samples, field);
  }

  const answer = (responses[200] ?? responses[201])?.content?.['application/json'];
  const data = answer?.schema.properties?.data;
  // A request is told in the words of the record that it is answered with.
  const samples = samplesOf(nameOf(data?.items ?? data));
  const body = requestBody?.content?.['application/json'];
  if (answer) answer.example = exampleOf(answer.schema, samples);
  if (body) body.example = exampleOf(body.schema, samples, 'body');
  for (const parameter of parameters.filter(({ required }) => required))
    parameter.example = fieldOf(parameter.name, parameter.schema, samples, 'parameter');
}
