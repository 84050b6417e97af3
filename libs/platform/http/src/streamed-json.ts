/** An answer in which any list may be one that is read bit by bit. */
type Lazy<Value> = Value extends readonly (infer Item)[]
  ? Value | AsyncIterable<Item>
  : Value extends Date
    ? Value
    : Value extends object
      ? { readonly [Key in keyof Value]: Lazy<Value[Key]> }
      : Value;

const CHUNK_LENGTH = 16_384;

const isAsyncIterable = (value: unknown): value is AsyncIterable<unknown> =>
  typeof value === 'object' && value !== null && Symbol.asyncIterator in value;

const isPlainObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && value.constructor === Object;

async function* piecesOf(value: unknown): AsyncGenerator<string> {
  let separator = '';
  if (isAsyncIterable(value)) {
    yield '[';
    for await (const item of value) {
      yield separator + JSON.stringify(item);
      separator = ',';
    }
    yield ']';
  } else if (isPlainObject(value)) {
    yield '{';
    for (const [key, field] of Object.entries(value)) {
      if (field === undefined) continue;
      yield `${separator}${JSON.stringify(key)}:`;
      yield* piecesOf(field);
      separator = ',';
    }
    yield '}';
  } else {
    yield JSON.stringify(value);
  }
}

/**
 * A route's answer that may be too large to hold in memory. The client gets the same JSON as for any
 * other answer, but each list is read only as fast as the client takes it.
 */
export class StreamedJson<Result> {
  constructor(private readonly data: Lazy<Result>) {}

  async *chunks(): AsyncGenerator<string> {
    let chunk = '';
    for await (const piece of piecesOf({ data: this.data })) {
      chunk += piece;
      if (chunk.length < CHUNK_LENGTH) continue;
      yield chunk;
      chunk = '';
    }
    yield chunk;
  }
}
