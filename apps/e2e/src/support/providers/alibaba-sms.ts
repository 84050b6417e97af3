import { createHash, createHmac } from 'node:crypto';
import { serveOnLoopback } from './loopback';

const SIGN_NAME = '探店';
const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];

/** Codes count by phone, and notices by phone and template. */
const limits = {
  code: [
    [10, DAY, '触发天级流控Permits:10'],
    [5, HOUR, '触发小时级流控Permits:5'],
    [1, MINUTE, '触发分钟级流控Permits:1'],
  ],
  notice: [[50, DAY, '触发天级流控Permits:50']],
};

const fitsType = {
  numberCaptcha: (value) => /^\d{4,6}$/.test(value),
  time: (value) => /^\d{4}-\d\d-\d\d( \d\d:\d\d)?$/.test(value),
  money: (value) => /^\d+(\.\d+)?$/.test(value),
  others: (value) => !/\d{5}|[【】¥★]|\p{Extended_Pictographic}/u.test(value),
};

const sha256 = (text) => createHash('sha256').update(text).digest('hex');
const encode = (text) =>
  encodeURIComponent(text).replace(
    /[!'()*]/g,
    (c) => `%${c.charCodeAt(0).toString(16).toUpperCase()}`,
  );

const variablesIn = (content) => [...content.matchAll(/\$\{(\w+)\}/g)].map(([, name]) => name);

function parseVariables(json = '{}') {
  try {
    const variables = JSON.parse(json);
    return Object.values(variables).every((value) => typeof value === 'string') && variables;
  } catch {
    return false;
  }
}

function faultInVariables({ TemplateContent, TemplateRule }, variables) {
  if (!variables) return 'isv.INVALID_JSON_PARAM';
  for (const name of variablesIn(TemplateContent)) {
    const value = variables[name];
    if (!value) return 'isv.TEMPLATE_MISSING_PARAMETERS';
    if (value.length > 35) return 'isv.PARAM_LENGTH_LIMIT';
    if (/https?:|www\.|\w\.(com|cn|net)\b/i.test(value)) return 'isv.PARAM_NOT_SUPPORT_URL';
    if (!fitsType[TemplateRule[name]](value)) return 'isv.TEMPLATE_PARAMS_ILLEGAL';
  }
}

/** Alibaba Cloud's SendSms, with its ACS3-HMAC-SHA256 signature, approved templates and sending limits. */
export class FakeAlibabaSms {
  /** The code of a refusal that every message gets, such as `isv.AMOUNT_NOT_ENOUGH`. */
  refusal;
  /** Numbers that are well formed, and that it refuses all the same. */
  illegalNumbers = new Set();
  #templates = new Map([
    [
      'SMS_CODE',
      { TemplateContent: '验证码为 ${code}。', TemplateRule: { code: 'numberCaptcha' } },
    ],
    [
      'SMS_NOTICE',
      { TemplateContent: '你有新的通知：${notice}。', TemplateRule: { notice: 'others' } },
    ],
  ]);
  #sentAt = new Map();
  #aheadMs = 0;

  constructor(network, secret) {
    this.network = network;
    this.secret = secret;
  }

  async start() {
    return {
      ALIBABA_SMS_ACCESS_KEY_ID: 'key-id',
      ALIBABA_SMS_ACCESS_KEY_SECRET: this.secret,
      ALIBABA_SMS_SIGN_NAME: SIGN_NAME,
      ALIBABA_SMS_CODE_TEMPLATE: 'SMS_CODE',
      ALIBABA_SMS_NOTICE_TEMPLATE: 'SMS_NOTICE',
      ALIBABA_SMS_URL: await serveOnLoopback((request) => this.#answer(request)),
    };
  }

  /** Approves a template only if it has words of its own, and each variable once and with a type. */
  register(code, template) {
    const names = variablesIn(template.TemplateContent);
    expect(template.TemplateContent.replace(/\$\{\w+\}/g, '')).toMatch(/^[^{}【】]{8,500}$/);
    expect(names).toEqual(Object.keys(template.TemplateRule));
    for (const type of Object.values(template.TemplateRule))
      expect(Object.keys(fitsType)).toContain(type);
    this.#templates.set(code, template);
  }

  letMinutesPass(minutes) {
    this.#aheadMs += minutes * MINUTE;
  }

  #isSigned({ method, url, headers, body }) {
    const [, signedHeaders = '', signature] =
      /^ACS3-HMAC-SHA256 Credential=key-id,SignedHeaders=(.+),Signature=(.+)$/.exec(
        headers.authorization,
      ) ?? [];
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
    return (
      createHmac('sha256', this.secret)
        .update(`ACS3-HMAC-SHA256\n${sha256(request)}`)
        .digest('hex') === signature
    );
  }

  /** Counts the message, or says which limit it would exceed. */
  #count(phone, templateCode) {
    const [key, now] = [`${phone} ${templateCode}`, Date.now() + this.#aheadMs];
    const earlier = this.#sentAt.get(key) ?? [];
    const exceeded = limits[templateCode === 'SMS_CODE' ? 'code' : 'notice'].find(
      ([allowed, period]) => earlier.filter((at) => at > now - period).length >= allowed,
    );
    if (!exceeded) this.#sentAt.set(key, [...earlier, now]);
    return exceeded?.[2];
  }

  #answer(request) {
    if (!this.#isSigned(request)) return [400, { Code: 'SignatureDoesNotMatch' }];
    if (request.headers['x-acs-action'] !== 'SendSms')
      return [404, { Code: 'InvalidAction.NotFound' }];
    const fields = Object.fromEntries(request.url.searchParams);
    const missing = ['PhoneNumbers', 'SignName', 'TemplateCode'].find((name) => !fields[name]);
    if (missing) return [400, { Code: `Missing${missing}` }];

    // Past the gateway, a refusal is the body of a 200.
    const refuse = (Code, Message = '') => [200, { Code, Message }];
    const [, national] = /^(?:\+86|0086|86|\+)?(1\d{10})$/.exec(fields.PhoneNumbers) ?? [];
    const to = `+86${national}`;
    const template = this.#templates.get(fields.TemplateCode);
    const variables = parseVariables(fields.TemplateParam);
    this.network.attempts.push(to);
    if (this.network.isDown) return refuse('isp.SYSTEM_ERROR');
    if (this.refusal) return refuse(this.refusal);
    if (!national || this.illegalNumbers.has(to)) return refuse('isv.MOBILE_NUMBER_ILLEGAL');
    if (fields.SignName !== SIGN_NAME) return refuse('isv.SMS_SIGNATURE_ILLEGAL');
    if (!template) return refuse('isv.SMS_TEMPLATE_ILLEGAL');
    const fault = faultInVariables(template, variables);
    if (fault) return refuse(fault);
    const limit = this.#count(to, fields.TemplateCode);
    if (limit) return refuse('isv.BUSINESS_LIMIT_CONTROL', limit);

    return this.network.deliver(
      {
        by: 'alibaba',
        to,
        template: fields.TemplateCode,
        text: Object.values(variables).join(' '),
        shown: template.TemplateContent.replace(/\$\{(\w+)\}/g, (_, name) => variables[name]),
      },
      [200, { Code: 'OK', Message: 'OK' }],
    );
  }
}
