import { scratchFolder } from '@tandian/host/testing';
import { billText, billZip } from '@tandian/wallet/testing';
import forge from 'node-forge';
import { generateKeyPairSync, randomBytes, sign, verify } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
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

const fenOf = (yuan) => Math.round(Number(yuan) * 100);
const yuanOf = (fen) => (fen / 100).toFixed(2);
const instantOf = (beijingTime) => Date.parse(`${beijingTime.replace(' ', 'T')}+08:00`);

const beijingTimeOf = (time) =>
  new Date(time.getTime() + 8 * 3_600_000).toISOString().slice(0, 19).replace('T', ' ');
const newTradeNumber = () => `2026${randomBytes(6).readUIntBE(0, 6)}`;

const notPermitted = {
  code: '40006',
  msg: 'Insufficient Permissions',
  sub_code: 'isv.insufficient-isv-permissions',
};

const required = {
  'alipay.trade.page.pay': ['out_trade_no', 'total_amount', 'subject', 'product_code'],
  'alipay.trade.query': ['out_trade_no'],
  'alipay.fund.trans.uni.transfer': [
    'out_biz_no',
    'trans_amount',
    'product_code',
    'biz_scene',
    'order_title',
    'payee_info',
  ],
  'alipay.fund.trans.common.query': ['out_biz_no', 'product_code', 'biz_scene'],
  'alipay.data.bill.accountlog.query': ['start_time', 'end_time'],
  'alipay.data.dataservice.bill.downloadurl.query': ['bill_type', 'bill_date'],
};
const missingIn = (method, content) => required[method].filter((field) => !content[field]);

/**
 * Alipay's gateway, as far as Tandian uses it: RSA2 both ways, page payments, refunds made in its console,
 * transfers, the log of the balance and the daily bill. It treats us as a merchant who joined in 2026.
 */
export class FakeAlipay {
  trades = new Map();
  transfers = new Map();
  calls = [];
  /** Makes the next transfer go through, and answers later than any client waits. */
  loseNextAnswer = false;
  isDown = false;
  /** The error code with which a transfer to an account is answered. */
  errorsByPayee = new Map([['nobody@test.example', 'PAYEE_NOT_EXIST']]);
  /** An error code for every request, which like the real gateway's own comes unsigned. */
  gatewayError = undefined;
  mayReadLog = true;
  /** Off for page payments, unless Alipay has turned it on for the merchant. */
  notifiesOfClosing = false;
  /** What the daily bills are made of, in fen. A refund has a negative amount and fee. */
  statement = [];
  /** The clock by which bills are written. */
  now = () => new Date();
  mayReadStatement = true;
  /** The dates whose bills are not ready at ten. */
  lateBills = new Set();
  /** Changes the text of a bill before it is packed. */
  alterBill = undefined;
  #downloads = new Map();
  #url;
  #log = [];
  #app = newIdentity('app');
  #alipay = newIdentity('alipay');

  async start() {
    this.#url = await serveOnLoopback((request) => this.#answer(request));
    return {
      ALIPAY_APP_ID: '2021000000000001',
      ALIPAY_SELLER_ID: '2088000000000001',
      ALIPAY_PRIVATE_KEY: this.#app.keyFile,
      ALIPAY_APP_CERT: this.#app.certificate,
      ALIPAY_PUBLIC_CERT: this.#alipay.certificate,
      ALIPAY_ROOT_CERT: this.#alipay.certificate,
      ALIPAY_GATEWAY: `${this.#url}/gateway.do`,
    };
  }

  /** Pays as a browser would that was sent to `checkoutUrl`. Nobody is notified yet. */
  pay(checkoutUrl) {
    const fields = this.#verified(Object.fromEntries(new URL(checkoutUrl).searchParams));
    expect(fields).toMatchObject({ method: 'alipay.trade.page.pay', app_id: '2021000000000001' });
    const content = JSON.parse(fields.biz_content);
    const { out_trade_no, total_amount, product_code } = content;
    expect(missingIn(fields.method, content)).toEqual([]);
    expect(product_code).toBe('FAST_INSTANT_TRADE_PAY');
    const trade_no = newTradeNumber();
    const trade = { out_trade_no, total_amount, trade_no, trade_status: 'TRADE_SUCCESS' };
    this.trades.set(out_trade_no, trade);
    const enter = (type, fen) =>
      this.#log.push({
        at: Date.now(),
        type,
        trans_amount: yuanOf(fen),
        alipay_order_no: trade_no,
        merchant_order_no: out_trade_no,
      });
    enter('在线支付', fenOf(total_amount));
    enter('收费', -Math.ceil(fenOf(total_amount) * 0.006));
    this.#bill(trade_no, out_trade_no, fenOf(total_amount));
    const notify = (changes, options) =>
      this.#notify(fields.notify_url, { ...trade, ...changes }, options);
    let refunded = 0;
    return {
      trade,
      notify,
      /** As the operator would in Alipay's console. Gives the function that sends its notification, if it has one. */
      refund: (fen) => {
        refunded += fen;
        enter('交易退款', -fen);
        this.#bill(trade_no, out_trade_no, -fen);
        if (refunded === fenOf(total_amount)) trade.trade_status = 'TRADE_CLOSED';
        const told = { trade_status: trade.trade_status, refund_fee: yuanOf(refunded) };
        return () => notify(told);
      },
    };
  }

  /** A payment to the same account that Tandian did not start. */
  payOtherSystem(fen) {
    this.#bill(newTradeNumber(), `shop${this.statement.length}`, fen);
  }

  #bill(trade, order, amount) {
    const time = beijingTimeOf(this.now());
    const refund = amount < 0 && { type: '退款', request: `R${this.statement.length}` };
    this.statement.push({ trade, order, time, amount, fee: Math.round(amount * 0.006), ...refund });
  }

  /** Like the real one, it has the same answer for a bill that is not ready and for a day without trades. */
  #offerBill({ bill_type: type, bill_date: date }) {
    if (!this.mayReadStatement) return notPermitted;
    if (type !== 'trade') return failure('TYPE_NOT_SUPPORTED');
    const hoursSinceEnd = (this.now() - instantOf(`${date} 00:00:00`)) / 3_600_000 - 24;
    if (hoursSinceEnd < 0) return failure('invalid_arguments');
    const trades = this.statement
      .filter(({ time }) => time.startsWith(date))
      .map((it) => ({ ...it, amount: yuanOf(it.amount), fee: yuanOf(-it.fee) }));
    if (trades.length === 0 || hoursSinceEnd < 10 || this.lateBills.has(date))
      return failure('isp.bill_not_exist');
    const path = `/bills/${randomBytes(8).toString('hex')}`;
    this.#downloads.set(path, billText(date, trades));
    return { bill_download_url: this.#url + path };
  }

  async #download(path) {
    const text = this.#downloads.get(path);
    this.#downloads.delete(path);
    return text ? [200, await billZip(this.alterBill?.(text) ?? text)] : [404, 'expired'];
  }

  async #notify(url, trade, { key = this.#alipay.privateKey, afterSigning } = {}) {
    if (trade.trade_status === 'TRADE_CLOSED' && !this.notifiesOfClosing) return undefined;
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
    const isOnTime = Math.abs(instantOf(fields.timestamp) - Date.now()) < 600_000;
    return isOnTime &&
      fields.app_cert_sn &&
      verify('sha256', canonical(fields), this.#app.publicKey, Buffer.from(signature, 'base64'))
      ? fields
      : undefined;
  }

  #answer({ url, body }) {
    if (this.isDown) return [502, 'down'];
    if (url.pathname.startsWith('/bills/')) return this.#download(url.pathname);
    if (this.gatewayError)
      return [
        200,
        {
          error_response: { code: '40002', msg: 'Invalid Arguments', sub_code: this.gatewayError },
        },
      ];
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
    const reference = content.out_trade_no ?? content.out_biz_no ?? content.bill_date;
    this.calls.push([method.split('.').at(-1), reference]);
    if (missingIn(method, content).length > 0) return failure('INVALID_PARAMETER');
    if (method === 'alipay.data.bill.accountlog.query') return this.#readLog(content);
    if (method === 'alipay.data.dataservice.bill.downloadurl.query')
      return this.#offerBill(content);
    if (method === 'alipay.trade.query')
      return this.trades.get(reference) ?? failure('ACQ.TRADE_NOT_EXIST');
    if (method === 'alipay.fund.trans.common.query')
      return this.transfers.get(reference) ?? failure('ORDER_NOT_EXIST');
    const error = this.#errorOfTransfer(content);
    if (error) return failure(error);
    if (!this.transfers.has(reference))
      this.transfers.set(reference, {
        status: 'SUCCESS',
        trans_amount: content.trans_amount,
        payee: content.payee_info,
        scene: [content.transfer_scene_name, content.transfer_scene_report_infos],
      });
    const isLost = this.loseNextAnswer;
    this.loseNextAnswer = false;
    return isLost ? undefined : { status: 'SUCCESS', out_biz_no: reference };
  }

  #errorOfTransfer({ payee_info: payee, trans_amount: yuan, remark, ...content }) {
    const infos = content.transfer_scene_report_infos ?? [];
    if (this.errorsByPayee.has(payee.identity)) return this.errorsByPayee.get(payee.identity);
    if (fenOf(yuan) < 10) return 'EXCEED_LIMIT_SM_MIN_AMOUNT';
    if (fenOf(yuan) >= 5_000_000 && !remark) return 'MEMO_REQUIRED_IN_TRANSFER_ERROR';
    const hasScene =
      content.transfer_scene_name &&
      infos.length > 0 &&
      infos.every((it) => it.info_type && it.info_content);
    return hasScene && payee.name ? undefined : 'INVALID_PARAMETER';
  }

  #readLog({ start_time, end_time, merchant_order_no: order, page_no = '1', page_size = '2000' }) {
    if (!this.mayReadLog) return notPermitted;
    const [start, end] = [instantOf(start_time), instantOf(end_time)];
    if (end - start > 31 * 86_400_000) return failure('INVALID_ARGUMENTS');
    const lines = this.#log
      .filter(
        ({ at, merchant_order_no }) =>
          at >= start && at < end && (!order || order === merchant_order_no),
      )
      .map(({ at: _at, ...line }) => line);
    const page = lines.slice((page_no - 1) * page_size, page_no * page_size);
    return {
      page_no,
      page_size,
      total_size: String(lines.length),
      ...(page.length > 0 && { detail_list: page }),
    };
  }
}
