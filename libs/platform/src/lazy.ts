/** Makes a thing at its first use. A provider's SDK is loaded this way, and only if it is configured. */
export function lazy<Value>(make: () => Promise<Value>): () => Promise<Value> {
  let made: Promise<Value> | undefined;
  return () => (made ??= make());
}
