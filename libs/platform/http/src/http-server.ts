import { NotFound, Unavailable } from '@tandian/kernel';
import type { Logger, Metrics } from '@tandian/runtime';
import { type Settings, StartFailure } from '@tandian/settings';
import express, {
  type ErrorRequestHandler,
  type Express,
  type RequestHandler,
  Router,
} from 'express';
import helmet from 'helmet';
import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { apiRouter } from './api-router';
import { docsRouter } from './docs-page';
import { exchangeOf, type Handler } from './exchange';
import type { HttpServices } from './http-services';
import { landingPage } from './landing-page';
import { metricsEndpoint } from './metrics-endpoint';
import { answerWithProblem } from './problem';
import type { Api } from './route';
import { webClientRouter } from './web-client';

const GRACE_MS = 15_000;
/** With Node's 511, a crowd that arrives at once has connections dropped before any can be answered. */
const BACKLOG = 8192;

/** Gives each request an id and one log line. It logs the route, never the URL with its query. */
const trackRequests =
  (logger: Logger, metrics: () => Metrics | undefined): Handler =>
  (request, response, next) => {
    const exchange = exchangeOf(request);
    const startedAt = performance.now();
    response.setHeader('X-Request-Id', exchange.requestId).on('close', () => {
      const { requestId, route, accountId, merchantId, code } = exchange;
      const { method } = request;
      const status = response.statusCode;
      const elapsedMs = performance.now() - startedAt;
      if (route) metrics()?.requestSeconds.observe({ method, route, status }, elapsedMs / 1000);
      const ms = Math.round(elapsedMs);
      logger[route ? 'info' : 'debug'](
        { requestId, method, route, status, code, accountId, merchantId, ms },
        'request',
      );
    });
    next();
  };

/** The sandbox is plain HTTP, and in production TLS ends at the proxy. */
const securityHeaders = helmet({
  contentSecurityPolicy: {
    directives: {
      upgradeInsecureRequests: null,
      styleSrc: ["'self'", "'unsafe-inline'"],
      fontSrc: ["'self'"],
    },
  },
});

function explainListenFailure(error: unknown, { host, port }: Settings): StartFailure {
  const { code } = error as NodeJS.ErrnoException;
  if (code === 'EADDRINUSE') {
    return new StartFailure(`Port ${port} is already in use. Stop what uses it, or set PORT.`);
  }
  if (code === 'EACCES') return new StartFailure(`PORT ${port} needs rights that this user lacks.`);
  return new StartFailure(`HOST ${host} is not an address of this machine (${code}).`);
}

/**
 * Listens from the first moment, so that a taken port is found before anything else is started.
 * Until `serve` is called, all but `/healthz` is answered with a 503.
 */
export class HttpServer {
  readonly #server: Server;
  readonly #apis = Router();
  readonly #appFor: (pages: RequestHandler) => Express;
  #app: Express;
  #metrics: Metrics | undefined;

  private constructor({ proxyHops }: Settings, logger: Logger) {
    const answerProblem = answerWithProblem(logger);
    this.#appFor = (pages) =>
      express()
        .set('trust proxy', proxyHops)
        .set('etag', false)
        .disable('x-powered-by')
        .get('/healthz', (_request, response) => response.json({ data: { status: 'alive' } }))
        .use(pages)
        .use((_request, _response, next) => next(NotFound({ en: 'route', zh: '接口' })))
        .use(((error, request, response, _next) =>
          answerProblem(error, request, response)) satisfies ErrorRequestHandler);
    this.#app = this.#appFor((_request, _response, next) => next(Unavailable()));

    // An Express app changes the prototype of every request and response, which makes all that touches
    // them slower. So the APIs come before it, on a router, which also works with Node's own objects.
    const root = Router().use(
      trackRequests(logger, () => this.#metrics),
      securityHeaders,
      this.#apis,
    ) as unknown as Handler;
    this.#server = createServer({ keepAliveTimeout: 65_000 }, (request, response) => {
      // Taken on arrival: a request that passed the APIs before they were there must get the 503, not a 404.
      const app = this.#app;
      root(request, response, (error) => {
        if (error) answerProblem(error, request, response);
        else app(request, response);
      });
    });
  }

  static async listen(settings: Settings, logger: Logger): Promise<HttpServer> {
    const server = new HttpServer(settings, logger);
    try {
      await once(server.#server.listen(settings.port, settings.host, BACKLOG), 'listening');
    } catch (error) {
      throw explainListenFailure(error, settings);
    }
    return server;
  }

  get url(): string {
    const { address, port } = this.#server.address() as AddressInfo;
    const host = ['0.0.0.0', '::'].includes(address) ? 'localhost' : address;
    return `http://${host.includes(':') ? `[${host}]` : host}:${port}`;
  }

  serve(apis: readonly Api[], platform: HttpServices): void {
    this.#metrics = platform.metrics;
    const router = Router()
      .get('/metrics', metricsEndpoint(platform))
      .get('/', landingPage(apis))
      .get('/readyz', async (_request, response) => {
        await platform.database.query`SELECT 1`;
        response.json({ data: { status: 'ready' } });
      });
    for (const api of apis) {
      this.#apis.use(api.basePath, apiRouter(api, platform));
      router.use(api.basePath, docsRouter(api), ...(api.routers ?? []));
    }
    for (const { webClient } of apis) router.use(`/${webClient.name}`, webClientRouter(webClient));
    this.#app = this.#appFor(router);
  }

  /** Takes no new request, and gives those in flight a while to finish. */
  async stop(): Promise<void> {
    if (!this.#server.listening) return;
    const closed = once(this.#server.close(), 'close');
    const sweeping = setInterval(() => this.#server.closeIdleConnections(), 50);
    const deadline = setTimeout(() => this.#server.closeAllConnections(), GRACE_MS);
    await closed;
    clearInterval(sweeping);
    clearTimeout(deadline);
  }
}
