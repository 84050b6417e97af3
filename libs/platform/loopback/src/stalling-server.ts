import { once } from 'node:events';
import { createServer } from 'node:http';
import { setTimeout } from 'node:timers/promises';

/** A loopback server whose `answer` may leave a request hanging. It keeps those that are still open. */
export function useStallingServer(answer) {
  const server = createServer((request, response) => {
    stalling.open.add(response);
    response.on('close', () => stalling.open.delete(response));
    request.resume();
    answer(request, response);
  });
  const stalling = {
    open: new Set(),
    async untilOpen(count) {
      while (stalling.open.size !== count) await setTimeout(10, undefined, { ref: false });
    },
  };
  beforeAll(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    stalling.url = `http://127.0.0.1:${server.address().port}`;
  });
  afterEach(() => server.closeAllConnections());
  afterAll(() => void server.close());
  return stalling;
}
