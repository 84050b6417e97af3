import { generateKeyPairSync, randomBytes, sign, verify } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { scratchFolder } from '@tandian/platform/testing';
import forge from 'node-forge';
import { serveOnLoopback } from './loopback';

function newIdentity(name) {
  const { privateKey, publicKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
  const keyFile = join(scratchFolder(), 'key.pem');
  writeFileSync(keyFile, privateKey.export({ type: 'pkcs1', format: 'pem' }));
  const { pki, md } = forge;
  const draft = pki.createCertificate();
  draft.publicKey = pki.publicKeyFromPem(publicKey.export({ type: 'spki', format: 'pem' }));
  draft.serialNumber = `01${randomBytes(8).toString('hex')}`;
  draft.validity.notAfter = new Date(Date.now() + 2 * 86_400_000);
  draft.setSubject([{ name: 'commonName', value: name }]);
  draft.setIssuer(draft.subject.attributes);
  draft.sign(pki.privateKeyFromPem(readFileSync(keyFile, 'utf8')), md.sha256.create());
  const certificate = pki.certificateToPem(draft);
  return { privateKey, publicKey, keyFile, certificate };
}

const canonical = (fields) =>
  Buffer.from(
    Object.keys(fields)
      .sort()
      .map((name) => `${name}=${fields[name]}`)
      .join('&'),
  );

const failure = (sub_code) => ({ code: '40004', msg: 'Business Failed', sub_code });

/** Alipay's gateway, as far as Tandian uses it: RSA2 both ways, page payments, transfers and their queries. */
export class FakeAlipay {
  trades = new Map();
  transfers = new Map();
  calls = [];
  /** Makes the next transfer go through, and answers later than any client waits. */
  loseNextAnswer = false;
  isDown = false;
  #app = newIdentity('app');
  #alipay = newIdentity('alipay');

  async start() {
    const url = await serveOnLoopback((request) => this.#answer(request));
    return {
      ALIPAY_APP_ID: '2021000000000001',
      ALIPAY_SELLER_ID: '2088000000000001',
      ALIPAY_PRIVATE_KEY: this.#app.keyFile,
      ALIPAY_APP_CERT: this.#app.certificate,
      ALIPAY_PUBLIC_CERT: this.#alipay.certificate,
      ALIPAY_ROOT_CERT: this.#alipay.certificate,
      ALIPAY_GATEWAY: `${url}/gateway.do`,
    };
  }

  /** Pays as a browser would that was sent to `checkoutUrl`. Nobody is notified yet. */
  pay(checkoutUrl) {
    const fields = this.#verified(Object.fromEntries(new URL(checkoutUrl).searchParams));
    expect(fields).toMatchObject({ method: 'alipay.trade.page.pay', app_id: '2021000000000001' });
    const { out_trade_no, total_amount, product_code } = JSON.parse(fields.biz_content);
    expect(product_code).toBe('FAST_INSTANT_TRADE_PAY');
    const trade = {
      out_trade_no,
      total_amount,
      trade_no: `2026${this.trades.size}`,
      trade_status: 'TRADE_SUCCESS',
    };
    this.trades.set(out_trade_no, trade);
    return {
      trade,
      notify: (changes, options) =>
        this.#notify(fields.notify_url, { ...trade, ...changes }, options),
    };
  }

  async #notify(url, trade, { key = this.#alipay.privateKey, afterSigning } = {}) {
    const fields = {
      notify_type: 'trade_status_sync',
      app_id: '2021000000000001',
      seller_id: '2088000000000001',
      subject: '探店 100% + 充值',
      ...trade,
    };
    const body = new URLSearchParams({
      ...fields,
      sign_type: 'RSA2',
      sign: sign('sha256', canonical(fields), key).toString('base64'),
      ...afterSigning,
    });
    const response = await fetch(url, { method: 'POST', body });
    return [response.status, await response.text()];
  }

  #verified({ sign: signature, ...fields }) {
    const isOnTime =
      Math.abs(Date.parse(`${fields.timestamp.replace(' ', 'T')}+08:00`) - Date.now()) < 600_000;
    return isOnTime &&
      fields.app_cert_sn &&
      verify('sha256', canonical(fields), this.#app.publicKey, Buffer.from(signature, 'base64'))
      ? fields
      : undefined;
  }

  #answer({ url, body }) {
    if (this.isDown) return [502, 'down'];
    const given = {
      ...Object.fromEntries(url.searchParams),
      ...Object.fromEntries(new URLSearchParams(body)),
    };
    const result = this.#verified(given)
      ? this.#perform(given.method, JSON.parse(given.biz_content))
      : { code: '40002', sub_code: 'isv.invalid-signature' };
    if (!result) return setTimeout(60_000, undefined, { ref: false });
    const text = JSON.stringify({ code: '10000', msg: 'Success', ...result });
    const signature = sign('sha256', Buffer.from(text), this.#alipay.privateKey).toString('base64');
    return [200, `{"${given.method.replaceAll('.', '_')}_response":${text},"sign":"${signature}"}`];
  }

  #perform(method, content) {
    const reference = content.out_trade_no ?? content.out_biz_no;
    this.calls.push([method.split('.').at(-1), reference]);
    if (method === 'alipay.trade.query')
      return this.trades.get(reference) ?? failure('ACQ.TRADE_NOT_EXIST');
    if (method === 'alipay.fund.trans.common.query')
      return this.transfers.get(reference) ?? failure('ORDER_NOT_EXIST');
    if (content.payee_info.identity.startsWith('nobody')) return failure('PAYEE_NOT_EXIST');
    if (!this.transfers.has(reference))
      this.transfers.set(reference, {
        status: 'SUCCESS',
        trans_amount: content.trans_amount,
        payee: content.payee_info,
      });
    const isLost = this.loseNextAnswer;
    this.loseNextAnswer = false;
    return isLost ? undefined : { status: 'SUCCESS', out_biz_no: reference };
  }
}
