import { serveOnLoopback } from './loopback';

const SENDER = '+15005550006';

/** Twilio's Messages, with Basic auth. */
export class FakeTwilio {
  /** The error code that it has for a number, such as 21610 for one that has replied STOP. */
  refusals = new Map();

  constructor(network, secret) {
    this.network = network;
    this.secret = secret;
  }

  async start() {
    return {
      TWILIO_ACCOUNT_SID: 'AC0001',
      TWILIO_AUTH_TOKEN: this.secret,
      TWILIO_FROM: SENDER,
      TWILIO_API_URL: await serveOnLoopback((request) => this.#answer(request)),
    };
  }

  #faultIn({ To, From, MessagingServiceSid, Body }) {
    if (!To) return 21604;
    if (!From && !MessagingServiceSid) return 21603;
    if (!Body) return 21602;
    if (Body.length > 1600) return 21617;
    if (From && From !== SENDER) return 21606;
    if (!/^\+[1-9]\d{6,14}$/.test(To)) return 21211;
    return this.refusals.get(To);
  }

  #answer({ url, headers, body }) {
    if (headers.authorization !== `Basic ${btoa(`AC0001:${this.secret}`)}`)
      return [401, { code: 20003, status: 401, message: 'Authenticate' }];
    if (url.pathname !== '/2010-04-01/Accounts/AC0001/Messages.json')
      return [404, { code: 20404, status: 404, message: 'Not found' }];
    const fields = Object.fromEntries(new URLSearchParams(body));
    this.network.attempts.push(fields.To);
    if (this.network.isDown) return undefined;
    const code = this.#faultIn(fields);
    // Like the real one, the message quotes the number.
    if (code) return [400, { code, status: 400, message: `Cannot send to ${fields.To}` }];
    return this.network.deliver({ by: 'twilio', to: fields.To, text: fields.Body }, [
      201,
      { sid: 'SM1', status: 'queued' },
    ]);
  }
}
