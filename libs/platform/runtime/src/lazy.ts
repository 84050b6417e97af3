/**
 * Makes a thing at its first use, and again after a failure. A provider's SDK is loaded this way,
 * and so only if it is configured.
 */
export function lazy<Value>(make: () => Promise<Value>): () => Promise<Value> {
  let made: Promise<Value> | undefined;
  return () =>
    (made ??= make().catch((error: unknown) => {
      made = undefined;
      throw error;
    }));
}
