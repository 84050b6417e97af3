import { Gauge, Histogram, Registry } from 'prom-client';

type Reading = number | Readonly<Record<string, number>>;

/** This process's Prometheus metrics. */
export class Metrics {
  readonly registry = new Registry();

  readonly requestSeconds = new Histogram({
    name: 'tandian_http_request_duration_seconds',
    help: 'Time to answer, by route.',
    labelNames: ['method', 'route', 'status'],
    registers: [this.registry],
  });

  readonly eventLagSeconds = new Histogram({
    name: 'tandian_event_lag_seconds',
    help: "Time from an event's recording to a subscriber's effect.",
    labelNames: ['subscriber'],
    buckets: [0.025, 0.05, 0.1, 0.25, 0.5, 1, 5, 30, 300],
    registers: [this.registry],
  });

  /**
   * Read at each scrape: one figure, or one for each value of `label`. One that cannot be read is
   * NaN, so that an outage of the database hides none of the others.
   */
  gauge(name: string, help: string, read: () => Promise<Reading>, label = ''): void {
    new Gauge({
      name: `tandian_${name}`,
      help,
      labelNames: label ? [label] : [],
      registers: [this.registry],
      async collect() {
        const reading = await read().catch(() => NaN);
        this.reset();
        if (typeof reading === 'number') this.set(reading);
        else for (const [key, value] of Object.entries(reading)) this.set({ [label]: key }, value);
      },
    });
  }
}
