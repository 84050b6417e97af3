import { once } from 'node:events';
import { createServer } from 'node:http';

/** Serves `answer` on a free loopback port. It gives `[status, body]`, or nothing to drop the connection. */
export async function serveOnLoopback(answer) {
  const server = createServer(async (request, response) => {
    const body = Buffer.concat(await request.toArray()).toString();
    const url = new URL(request.url, 'http://127.0.0.1');
    const [status, json] =
      (await answer({ method: request.method, url, headers: request.headers, body })) ?? [];
    if (!status) return request.socket.destroy();
    response
      .writeHead(status, { 'content-type': 'application/json;charset=utf-8', connection: 'close' })
      .end(typeof json === 'string' || Buffer.isBuffer(json) ? json : JSON.stringify(json));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  server.unref();
  return `http://127.0.0.1:${server.address().port}`;
}
