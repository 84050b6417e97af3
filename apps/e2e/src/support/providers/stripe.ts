import { createHmac, randomBytes } from 'node:crypto';
import { serveOnLoopback } from './loopback';

/** Stripe's API, as far as Tandian uses it: Checkout sessions, payment intents and signed events. */
export class FakeStripe {
  sessions = new Map();
  #byIdempotencyKey = new Map();
  #key = `sk_live_${randomBytes(8).toString('hex')}`;
  #secret = `whsec_${randomBytes(8).toString('hex')}`;

  async start() {
    this.url = await serveOnLoopback((request) => this.#answer(request));
    return {
      STRIPE_SECRET_KEY: this.#key,
      STRIPE_WEBHOOK_SECRET: this.#secret,
      STRIPE_API_URL: this.url,
    };
  }

  /** Pays as a browser would that was sent to `checkoutUrl`. Nobody is notified yet. */
  pay(checkoutUrl) {
    const session = this.sessions.get(checkoutUrl.split('/').at(-1));
    return Object.assign(session, {
      status: 'complete',
      payment_status: 'paid',
      payment_intent: `pi_${session.id}`,
    });
  }

  async notify(origin, type, object, { secret = this.#secret, secondsAgo = 0, ...more } = {}) {
    const body = JSON.stringify(
      { id: 'evt_1', object: 'event', livemode: true, type, data: { object }, ...more },
      null,
      2,
    );
    const time = Math.floor(Date.now() / 1000) - secondsAgo;
    const headers = {
      'content-type': 'application/json',
      'stripe-signature': `t=${time},v1=${createHmac('sha256', secret).update(`${time}.${body}`).digest('hex')}`,
    };
    return (
      await fetch(`${origin}/api/merchant/v1/payment-notifications/stripe`, {
        method: 'POST',
        headers,
        body,
      })
    ).status;
  }

  #answer({ method, url, headers, body }) {
    if (headers.authorization !== `Bearer ${this.#key}`)
      return [401, { error: { type: 'invalid_request_error' } }];
    const id = url.pathname.split('/').at(-1);
    if (method === 'POST')
      return [200, this.#create(new URLSearchParams(body), headers['idempotency-key'])];
    if (url.pathname.startsWith('/v1/checkout/sessions/')) return [200, this.sessions.get(id)];
    const {
      amount_total: amount,
      currency,
      intentMetadata: metadata,
    } = this.sessions.get(id.slice(3));
    return [200, { id, object: 'payment_intent', amount, currency, metadata }];
  }

  #create(form, idempotencyKey) {
    if (this.#byIdempotencyKey.has(idempotencyKey))
      return this.#byIdempotencyKey.get(idempotencyKey);
    const id = `cs_${this.sessions.size}`;
    const session = {
      id,
      object: 'checkout.session',
      url: `${this.url}/pay/${id}`,
      status: 'open',
      payment_status: 'unpaid',
      payment_intent: null,
      amount_total: Number(form.get('line_items[0][price_data][unit_amount]')),
      currency: form.get('line_items[0][price_data][currency]'),
      metadata: { tandian_top_up: form.get('metadata[tandian_top_up]') },
      intentMetadata: { tandian_top_up: form.get('payment_intent_data[metadata][tandian_top_up]') },
    };
    this.sessions.set(id, session);
    this.#byIdempotencyKey.set(idempotencyKey, { ...session });
    return session;
  }
}
