import { PhoneNumber } from '@tandian/kernel';
import { useStallingServer } from '@tandian/loopback';
import { createLogger } from '@tandian/runtime';
import { readSmsSettings } from '@tandian/settings';
import { liveSms } from './live-sms';

let answer;
const server = useStallingServer((_request, response) => answer(response));
const json = { 'content-type': 'application/json' };

function send(phone, timeLimitMs) {
  const settings = readSmsSettings({
    ALIBABA_SMS_ACCESS_KEY_ID: 'key',
    ALIBABA_SMS_ACCESS_KEY_SECRET: 'secret',
    ALIBABA_SMS_SIGN_NAME: '探店',
    ALIBABA_SMS_CODE_TEMPLATE: 'SMS_CODE',
    ALIBABA_SMS_URL: server.url,
    TWILIO_ACCOUNT_SID: 'AC0001',
    TWILIO_AUTH_TOKEN: 'secret',
    TWILIO_FROM: '+15005550006',
    TWILIO_API_URL: server.url,
  });
  return liveSms(settings, createLogger('silent'), timeLimitMs).send({
    kind: 'code',
    to: PhoneNumber.parseMobile(phone, 'CN'),
    code: '123456',
    text: 'Your code is 123456.',
  });
}

describe.each([
  ['Alibaba Cloud', '+8613800138000', { Code: 'SignatureDoesNotMatch' }, 'SignatureDoesNotMatch'],
  ['Twilio', '+447400123456', { code: 20003 }, 20003],
])('a message by %s', (_provider, phone, wrongKey, providerCode) => {
  it('has failed when the key is refused', async () => {
    answer = (response) => response.writeHead(401, json).end(JSON.stringify(wrongKey));
    expect(await send(phone)).toEqual({ status: 'failed', providerCode });
  });

  it('may have been sent when a gateway answers 504', async () => {
    answer = (response) => response.writeHead(504, json).end('{}');
    expect(await send(phone)).toMatchObject({ status: 'unknown' });
  });

  it('is given up when the answer trickles on without end', async () => {
    answer = (response) => {
      const trickle = setInterval(() => response.write(' '), 20);
      response.writeHead(200, json).on('close', () => clearInterval(trickle));
    };
    expect(await send(phone, 200)).toEqual({ status: 'unknown', providerCode: 'ETIMEDOUT' });
  });
});
