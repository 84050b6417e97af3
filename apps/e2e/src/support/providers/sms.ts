import { createHash, createHmac, randomBytes } from 'node:crypto';
import { serveOnLoopback } from './loopback';

const sha256 = (text) => createHash('sha256').update(text).digest('hex');
const encode = (text) =>
  encodeURIComponent(text).replace(
    /[!'()*]/g,
    (c) => `%${c.charCodeAt(0).toString(16).toUpperCase()}`,
  );

/** Alibaba Cloud's SendSms, with its ACS3-HMAC-SHA256 signature, and Twilio's Messages, with Basic auth. */
export class FakeSms {
  messages = [];
  isDown = false;
  #secret = randomBytes(12).toString('hex');

  async start() {
    return {
      ALIBABA_SMS_ACCESS_KEY_ID: 'key-id',
      ALIBABA_SMS_ACCESS_KEY_SECRET: this.#secret,
      ALIBABA_SMS_SIGN_NAME: '探店',
      ALIBABA_SMS_CODE_TEMPLATE: 'SMS_CODE',
      ALIBABA_SMS_NOTICE_TEMPLATE: 'SMS_NOTICE',
      ALIBABA_SMS_URL: await serveOnLoopback((request) => this.#alibaba(request)),
      TWILIO_ACCOUNT_SID: 'AC0001',
      TWILIO_AUTH_TOKEN: this.#secret,
      TWILIO_FROM: '+15005550006',
      TWILIO_API_URL: await serveOnLoopback((request) => this.#twilio(request)),
    };
  }

  to(phone) {
    return this.messages.filter(({ to }) => to === phone);
  }

  #alibaba({ method, url, headers, body }) {
    const [, signedHeaders, signature] =
      /^ACS3-HMAC-SHA256 Credential=key-id,SignedHeaders=(.+),Signature=(.+)$/.exec(
        headers.authorization,
      );
    const query = [...url.searchParams]
      .sort()
      .map(([name, value]) => `${name}=${encode(value)}`)
      .join('&');
    const canonicalHeaders = signedHeaders
      .split(';')
      .map((name) => `${name}:${headers[name]}\n`)
      .join('');
    const request = [
      method,
      url.pathname,
      query,
      canonicalHeaders,
      signedHeaders,
      sha256(body),
    ].join('\n');
    if (
      createHmac('sha256', this.#secret)
        .update(`ACS3-HMAC-SHA256\n${sha256(request)}`)
        .digest('hex') !== signature
    )
      return [400, { Code: 'SignatureDoesNotMatch' }];
    // It reports a refusal in the body of a 200.
    if (this.isDown || headers['x-acs-action'] !== 'SendSms')
      return [200, { Code: 'isp.SYSTEM_ERROR' }];
    const { PhoneNumbers, TemplateCode, TemplateParam } = Object.fromEntries(url.searchParams);
    this.messages.push({
      by: 'alibaba',
      to: `+86${PhoneNumbers}`,
      template: TemplateCode,
      text: Object.values(JSON.parse(TemplateParam))[0],
    });
    return [200, { Code: 'OK' }];
  }

  #twilio({ url, headers, body }) {
    if (
      headers.authorization !== `Basic ${btoa(`AC0001:${this.#secret}`)}` ||
      url.pathname !== '/2010-04-01/Accounts/AC0001/Messages.json'
    )
      return [401, { code: 20003 }];
    if (this.isDown) return undefined;
    const { To, Body } = Object.fromEntries(new URLSearchParams(body));
    this.messages.push({ by: 'twilio', to: To, text: Body });
    return [201, { sid: 'SM1', status: 'queued' }];
  }
}
