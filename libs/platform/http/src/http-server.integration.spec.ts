import { usePlatform } from '@tandian/host/testing';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { HttpServer } from './http-server';

const platform = usePlatform();

it('tells a request that arrives just before the routes do to try again, not that its route is missing', async () => {
  const server = await HttpServer.listen(platform.settings, platform.logger);
  const serveRightAfter = () => process.nextTick(() => server.serve([], platform));
  const ask = async () => (await fetch(`${server.url}/api/none`)).status;
  try {
    subscribe('http.server.request.start', serveRightAfter);
    const early = await ask().finally(() =>
      unsubscribe('http.server.request.start', serveRightAfter),
    );
    expect([early, await ask()]).toEqual([503, 404]);
  } finally {
    await server.stop();
  }
});
