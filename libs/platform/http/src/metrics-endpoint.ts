import type { RequestHandler } from 'express';
import { createHash, timingSafeEqual } from 'node:crypto';
import { collectDefaultMetrics } from 'prom-client';
import type { HttpServices } from './http-services';

const digestOf = (text: string): Buffer => createHash('sha256').update(text).digest();

/** Open in the sandbox. In live mode it answers only to TANDIAN_METRICS_TOKEN, and is absent without one. */
export function metricsEndpoint({
  metrics: { registry },
  settings: { mode, metricsToken },
}: HttpServices): RequestHandler {
  collectDefaultMetrics({ register: registry });
  return async (request, response, next) => {
    const allowed = metricsToken
      ? timingSafeEqual(
          digestOf(request.get('Authorization') ?? ''),
          digestOf(`Bearer ${metricsToken}`),
        )
      : mode === 'sandbox';
    if (!allowed) return next();
    response.set('Content-Type', registry.contentType).end(await registry.metrics());
  };
}
