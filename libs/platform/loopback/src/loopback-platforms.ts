import { once } from 'node:events';
import { createServer } from 'node:http';
import { connect } from 'node:net';

/** Public in form only: no test dials it, since every connection is made to the loopback server. */
export const PUBLIC_ADDRESS = '1.2.3.4';

/**
 * Plays every content platform on one loopback server. `pages` maps a host and path to the address
 * that it redirects to, or to a handler; `addresses` overrides what a host's name resolves to.
 */
export function useLoopbackPlatforms() {
  const server = createServer((request, response) => {
    const name = request.headers.host + request.url;
    const page = world.pages[name];
    world.requests.push(name);
    if (typeof page === 'function') page(response);
    else response.writeHead(page ? 302 : 404, page && { location: page }).end();
  });
  const world = {
    network: {
      async lookup(host) {
        world.lookups.push(host);
        return world.addresses[host] ?? [PUBLIC_ADDRESS];
      },
      connect(address) {
        world.dialled.push(address);
        return connect(server.address().port, '127.0.0.1');
      },
    },
  };
  beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
  beforeEach(() => {
    Object.assign(world, { pages: {}, addresses: {}, lookups: [], dialled: [], requests: [] });
  });
  afterAll(() => server.close().closeAllConnections());
  return world;
}
