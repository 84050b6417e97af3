/**
 * Gives up on the work when the time is over, and aborts its signal. A client library's own timeouts
 * usually leave out the wait for a connection, its retries, or an answer that stops half-way.
 */
export async function withTimeLimit<Result>(
  limitMs: number,
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const controller = new AbortController();
  let timer: NodeJS.Timeout | undefined;
  const timeIsOver = new Promise<never>((_resolve, reject) => {
    timer = setTimeout(() => {
      reject(Object.assign(new Error(`No answer within ${limitMs} ms.`), { code: 'ETIMEDOUT' }));
      controller.abort();
    }, limitMs);
  });
  try {
    return await Promise.race([work(controller.signal), timeIsOver]);
  } finally {
    clearTimeout(timer);
  }
}
