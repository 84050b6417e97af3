import { readSettings } from '@tandian/settings';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { codeOf, race, refusalOf } from '../support/client';
import { useMarketplace } from '../support/in-process';
import { cny } from '../support/marketplace';
import { hire } from '../teams/members';
import { aPdf } from './pdf';

const bank = {
  TANDIAN_BANK_ACCOUNT_NAME: '湖畔探店科技有限公司',
  TANDIAN_BANK_NAME: '工商银行杭州分行',
  TANDIAN_BANK_ACCOUNT_NUMBER: '1202 0202 0900 0067 890',
};
const market = useMarketplace({ withWorker: false, environment: bank });

const company = {
  name: '杭州巷口餐饮有限公司',
  taxId: '91350100M000100Y43',
  address: '示例路18号',
};
const request = (amount) => merchant.post('/invoices', { amount: cny(amount) });
const issue = ({ id }, number, pdf = aPdf()) =>
  finance.post(`/invoices/${id}/issue?number=${number}`, pdf);
const invoiceable = async () => (await merchant.get('/billing')).invoiceable.amount;
/** A backup copies this folder whole. */
const storedPdfs = () =>
  readdirSync(join(market.app.platform.settings.dataDirectory, 'files'), {
    recursive: true,
  }).filter((name) => name.endsWith('.pdf'));

// Of an order of 33,000, one slot of 11,000 is spent and two are in escrow.
let merchant, order, accountant, finance, issued;
beforeAll(async () => {
  ({ merchant, order } = await market.task('completed'));
  accountant = await hire(merchant, 'accountant', await market.merchant());
  finance = market.admin;
  await market.settle();
});

describe('an invoice', () => {
  it('needs billing details, whose mistakes are named', async () => {
    expect(await codeOf(request(100))).toBe('billing_details_required');
    expect(
      await refusalOf(
        merchant.put('/billing/details', { ...company, taxId: '91350100M000100Y44' }),
      ),
    ).toMatchObject({
      code: 'invalid_billing_details',
      errors: [{ path: 'taxId' }],
    });
    await merchant.put('/billing/details', { ...company, name: '旧名称' });
    await merchant.put('/billing/details', company);
    expect(await merchant.get('/billing')).toMatchObject({
      details: company,
      spent: cny(11_000),
      actions: ['edit', 'request_invoice'],
    });
    expect(await accountant.get('/billing')).toMatchObject({ details: company, actions: [] });
  });

  it('is for no more than was spent, also when many are asked for at once', async () => {
    expect(await refusalOf(request(11_001))).toMatchObject({
      code: 'more_than_invoiceable',
      invoiceable: cny(11_000),
    });
    expect(await race(Array.from({ length: 6 }, () => request(3000)))).toEqual({
      ok: 3,
      more_than_invoiceable: 3,
    });
    expect(await invoiceable()).toBe(2000);
  });

  it('waits in a queue, oldest first, and frees its amount when it is refused or taken back', async () => {
    const queue = await finance.all('/invoice-queue', 2);
    expect(queue.map(({ id }) => id)).toEqual(
      (await merchant.get('/invoices')).map(({ id }) => id).reverse(),
    );
    await finance.post(`/invoices/${queue[0].id}/reject`, { note: '抬头有误' });
    await merchant.post(`/invoices/${queue[1].id}/cancel`);
    expect(await merchant.get(`/invoices/${queue[0].id}`)).toMatchObject({
      status: 'rejected',
      note: '抬头有误',
    });
    expect(await finance.get(`/accounts/${merchant.id}/billing`)).toMatchObject({
      requested: cny(3000),
      invoiceable: cny(8000),
    });
  });

  it('is issued once, with a whole PDF of a bounded size', async () => {
    const [waiting] = await finance.get('/invoice-queue');
    expect(await codeOf(merchant.get(`/invoices/${waiting.id}/pdf`))).toBe('not_found');
    expect(await codeOf(issue(waiting, '1', Buffer.from('<html>')))).toBe('not_a_pdf');
    expect(await codeOf(issue(waiting, '1', aPdf('x'.repeat(5 * 1024 * 1024))))).toBe(
      'body_too_large',
    );
    expect(await race(['1', '2'].map((number) => issue(waiting, number, aPdf(number))))).toEqual({
      ok: 1,
      illegal_transition: 1,
    });
    issued = await accountant.get(`/invoices/${waiting.id}`);
    const { headers, body } = await accountant.send('get', `/invoices/${issued.id}/pdf`);
    expect([body, storedPdfs().length]).toEqual([aPdf(issued.number), 1]);
    expect(Object.fromEntries(headers)).toMatchObject({
      'content-disposition': expect.stringMatching(/^attachment; filename="?invoice-[12]\.pdf/),
      'x-content-type-options': 'nosniff',
      'cache-control': 'no-store',
    });
  });

  it('has a number of its own, and frees its amount when it is voided', async () => {
    const second = await request(8000);
    expect(await codeOf(issue(second, issued.number))).toBe('invoice_number_taken');
    await issue(second, '3');
    expect(await invoiceable()).toBe(0);
    await finance.post(`/invoices/${second.id}/void`, { note: '已红冲' });
    expect(await invoiceable()).toBe(8000);
  });

  it('is news to finance, and then to the owner and the accountants', async () => {
    await market.settle();
    const ofInvoices = async (client) =>
      (await client.told()).filter((kind) => kind.startsWith('invoice')).sort();
    const told = ['invoice_issued', 'invoice_issued', 'invoice_rejected', 'invoice_voided'];
    expect([await ofInvoices(merchant), await ofInvoices(accountant)]).toEqual([told, told]);
    expect(await ofInvoices(finance)).toEqual(Array(4).fill('invoice_requested'));
  });
});

describe('a receipt', () => {
  const payer = { name: company.name, taxId: company.taxId };

  it('of an order says where its money is, once it is paid', async () => {
    const receipt = () => accountant.get(`/receipts/orders/${order.id}`);
    const spent = {
      payer,
      title: order.title,
      paid: cny(33_000),
      rewards: cny(10_000),
      fees: cny(1000),
    };
    expect(await receipt()).toMatchObject({ ...spent, inEscrow: cny(22_000), refunded: cny(0) });
    await merchant.post(`/orders/${order.id}/close`);
    await market.settle();
    expect(await receipt()).toMatchObject({ ...spent, inEscrow: cny(0), refunded: cny(22_000) });
    expect(await invoiceable()).toBe(8000);
    const draft = await merchant.post(`/orders/${order.id}/copy`);
    expect(await codeOf(merchant.get(`/receipts/orders/${draft.id}`))).toBe('not_found');
  });

  it('of a top-up shows a chargeback, and what that leaves unpaid cannot be invoiced', async () => {
    const [{ id }] = await merchant.get('/top-ups');
    await merchant.post(`/sandbox/top-ups/${id}/charge-back`, { amount: cny(23_000) });
    expect(await accountant.get(`/receipts/top-ups/${id}`)).toMatchObject({
      payer,
      method: 'sandbox',
      amount: cny(33_000),
      reversed: cny(23_000),
    });
    expect(await merchant.get('/billing')).toMatchObject({
      unpaid: cny(1000),
      invoiceable: cny(7000),
    });
  });
});

describe('a bank transfer', () => {
  it('is offered with a memo by which finance finds the merchant, and has a receipt once it is booked', async () => {
    const details = await merchant.get('/bank-transfer-details');
    expect(details).toMatchObject({
      accountName: bank.TANDIAN_BANK_ACCOUNT_NAME,
      bank: bank.TANDIAN_BANK_NAME,
    });
    const [found] = await finance.get(`/search?q=${details.memo}`);
    expect(found).toMatchObject({ kind: 'account', id: merchant.id });

    const transfer = {
      merchantId: merchant.id,
      amount: cny(1000),
      reference: 'ICBC1',
      memo: details.memo,
    };
    const { id } = await (await market.staff('finance')).post('/vouchers/bank-transfers', transfer);
    expect(await codeOf(merchant.get(`/receipts/top-ups/${id}`))).toBe('not_found');
    await finance.post(`/vouchers/${id}/approve`);
    expect(await merchant.get(`/receipts/top-ups/${id}`)).toMatchObject({
      method: 'bank_transfer',
      reference: 'ICBC1',
      amount: cny(1000),
    });
    expect(await invoiceable()).toBe(8000);
  });

  it("needs all of the operator's details, or is not offered", () => {
    expect(() => readSettings({ ...bank, TANDIAN_BANK_NAME: '' })).toThrow(
      'TANDIAN_BANK_NAME is missing.',
    );
    expect(readSettings({}).bankDetails).toBeUndefined();
  });
});

describe('a deleted account', () => {
  it('had its invoices in its download, and leaves only the tax records', async () => {
    const waiting = await request(100);
    const { records } = await merchant.get('/me/data');
    expect([records.billingDetails, records.invoices.length]).toMatchObject([[company], 5]);
    await market.settle();
    await merchant.delete('/me');
    await market.advance(24);
    expect(await finance.get(`/invoices/${waiting.id}`)).toMatchObject({
      status: 'cancelled',
      buyer: null,
    });
    expect((await finance.get(`/invoices/${issued.id}`)).buyer).toMatchObject({
      ...company,
      address: null,
    });
    expect(await finance.get(`/invoices/${issued.id}/pdf`)).toEqual(aPdf(issued.number));
    expect((await finance.get(`/accounts/${merchant.id}/billing`)).details).toBeNull();
  });
});
