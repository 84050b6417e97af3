import { createHmac, randomBytes } from 'node:crypto';
import { serveOnLoopback } from './loopback';

const invalid = (message, code, status = 400) => [
  status,
  { error: { type: 'invalid_request_error', code, message } },
];

const PRICE = 'line_items[0][price_data]';
const required = [
  'mode',
  'success_url',
  'line_items[0][quantity]',
  `${PRICE}[currency]`,
  `${PRICE}[unit_amount]`,
  `${PRICE}[product_data][name]`,
];

const DISPUTE_FEE = 1500;

const nowInSeconds = () => Math.floor(Date.now() / 1000);

function pageOf(all, query) {
  const start = all.findIndex(({ id }) => id === query.get('starting_after')) + 1;
  const end = start + Number(query.get('limit') ?? 10);
  return [200, { object: 'list', data: all.slice(start, end), has_more: end < all.length }];
}

/** Stripe's API, as far as Tandian uses it: Checkout sessions, payment intents, refunds, disputes, balance transactions and signed events. */
export class FakeStripe {
  sessions = new Map();
  /** What the least charge in the account's own currency comes to in ours. */
  minimumCharge = 400;
  /** Some accounts have it on by default. */
  managedPayments = false;
  /** A restricted key may lack the permission. */
  mayReadLists = true;
  /** The status with which every request is answered. */
  failsWith = undefined;
  /** The balance transactions, oldest first. */
  statement = [];
  /** The clock by which they are dated. */
  now = () => new Date();
  mayReadStatement = true;
  #lists = { refunds: [], disputes: [] };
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
    const { id, amount_total: amount, currency, intentMetadata: metadata } = session;
    this.#charge({ amount, currency, metadata, payment_intent: `pi_${id}` });
    return Object.assign(session, {
      status: 'complete',
      payment_status: 'paid',
      payment_intent: `pi_${session.id}`,
      url: null,
    });
  }

  /** A payment to the same account that Tandian did not start. */
  payOtherSystem(amount) {
    this.#charge({ amount, currency: 'cny', metadata: {}, payment_intent: null });
  }

  #charge(fields) {
    const id = `ch_${this.statement.length}`;
    const charge = { id, object: 'charge', status: 'succeeded', ...fields };
    this.#move('charge', charge, charge.amount, Math.round(charge.amount * 0.006));
  }

  #move(type, source, amount, fee = 0) {
    this.statement.push({
      id: `txn_${randomBytes(8).toString('hex')}`,
      object: 'balance_transaction',
      created: Math.floor(this.now() / 1000),
      currency: source.currency,
      exchange_rate: null,
      type,
      amount,
      fee,
      source,
    });
  }

  // These change Stripe's records, and each gives the event that tells of it, for `notify`.

  refund(session, amount) {
    const refund = this.#add('refunds', session, { object: 'refund', amount, status: 'succeeded' });
    this.#move('refund', refund, -amount);
    const { payment_intent, currency } = session;
    const amount_refunded = this.#lists.refunds
      .filter((it) => it.payment_intent === payment_intent && it.status !== 'failed')
      .reduce((sum, it) => sum + it.amount, 0);
    return {
      made: ['charge.refunded', { payment_intent, currency, amount_refunded }],
      fail: () => {
        this.#move('refund_failure', refund, amount);
        return ['refund.failed', { ...Object.assign(refund, { status: 'failed' }) }];
      },
    };
  }

  dispute(session, amount) {
    const dispute = this.#add('disputes', session, {
      object: 'dispute',
      amount,
      status: 'needs_response',
      balance_transactions: [{ amount: -amount }],
    });
    this.#move('adjustment', dispute, -amount, DISPUTE_FEE);
    const won = { status: 'won', balance_transactions: [{ amount: -amount }, { amount }] };
    return {
      made: ['charge.dispute.funds_withdrawn', { ...dispute }],
      win: () => {
        this.#move('adjustment', dispute, amount);
        return ['charge.dispute.funds_reinstated', { ...Object.assign(dispute, won) }];
      },
    };
  }

  /** The bank only asks, and takes no money. */
  inquire(session) {
    this.#add('disputes', session, {
      amount: session.amount_total,
      status: 'warning_needs_response',
      balance_transactions: [],
    });
  }

  #add(list, { payment_intent, currency }, fields) {
    const id = `${list.slice(0, 2)}_${this.#lists[list].length}`;
    const item = { id, payment_intent, currency, created: nowInSeconds(), ...fields };
    this.#lists[list].unshift(item);
    return item;
  }

  async notify(origin, type, object, { secret = this.#secret, secondsAgo = 0, ...more } = {}) {
    const body = JSON.stringify(
      { id: 'evt_1', object: 'event', livemode: true, type, data: { object }, ...more },
      null,
      2,
    );
    const time = nowInSeconds() - secondsAgo;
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
    if (this.failsWith)
      return invalid('Your account cannot currently make live charges.', undefined, this.failsWith);
    if (method === 'POST') return this.#create(body, headers['idempotency-key']);
    if (id === 'balance_transactions') return this.#listTransactions(url.searchParams);
    if (id in this.#lists) return this.#list(id, url.searchParams);
    if (url.pathname.startsWith('/v1/checkout/sessions/')) return [200, this.sessions.get(id)];
    const {
      amount_total: amount,
      currency,
      intentMetadata: metadata,
    } = this.sessions.get(id.slice(3));
    return [200, { id, object: 'payment_intent', amount, currency, metadata }];
  }

  #list(name, query) {
    if (!this.mayReadLists) return invalid('The key lacks the permission.', undefined, 403);
    const intent = query.get('payment_intent');
    const all = this.#lists[name].filter(
      (it) =>
        (!intent || it.payment_intent === intent) &&
        it.created >= Number(query.get('created[gte]')),
    );
    return pageOf(all, query);
  }

  #listTransactions(query) {
    if (!this.mayReadStatement) return invalid('The key lacks the permission.', undefined, 403);
    const [from, until] = ['gte', 'lt'].map((bound) => Number(query.get(`created[${bound}]`)));
    const isExpanded = query.get('expand[0]') === 'data.source';
    const all = this.statement
      .filter(({ created }) => created >= from && created < until)
      .map((it) => (isExpanded ? it : { ...it, source: it.source.id }));
    return pageOf(all.reverse(), query);
  }

  #create(body, idempotencyKey) {
    const earlier = this.#byIdempotencyKey.get(idempotencyKey);
    if (earlier)
      return earlier.body === body
        ? [200, earlier.session]
        : invalid('The key was used with other parameters.');
    const form = new URLSearchParams(body);
    const missing = required.find((field) => !form.get(field));
    if (missing) return invalid(`Missing required param: ${missing}.`, 'parameter_missing');
    if (this.managedPayments && form.get('managed_payments[enabled]') !== 'false')
      return invalid('Managed Payments needs a tax code for each product.');
    if (Number(form.get(`${PRICE}[unit_amount]`)) < this.minimumCharge)
      return invalid('The total must convert to at least 50 cents.', 'amount_too_small');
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
    this.#byIdempotencyKey.set(idempotencyKey, { body, session: { ...session } });
    return [200, session];
  }
}
