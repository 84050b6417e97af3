import { Money, newId } from '@tandian/kernel';
import {
  after,
  aMemberOfStaff,
  aMerchant,
  itMovesOnlyBy,
  refusalBy,
  refusedWith,
} from '@tandian/kernel/testing';
import { company, individual } from '../testing/buyers';
import { BillingProfile } from './billing-profile';
import { Buyer } from './buyer';
import { Invoice, invoiceLifeCycle } from './invoice';
import { InvoiceNumber } from './invoice-number';

const cny = (amount) => Money.of(amount, 'CNY');
const now = new Date('2026-06-01T00:00:00Z');
const [merchant, finance] = [aMerchant(), aMemberOfStaff()];
const profileOf = (details) =>
  BillingProfile.of({ id: merchant.accountId, buyer: Buyer.of(details, 'CN') });

function request({ amount = 100, kind = 'ordinary', profile = profileOf(company), ...used } = {}) {
  const { unpaid = 0, requested = 0, issued = 0 } = used;
  const allowance = {
    spent: cny(1000),
    unpaid: cny(unpaid),
    requested: cny(requested),
    issued: cny(issued),
  };
  return Invoice.request(profile, { kind, amount: cny(amount), remark: '六月' }, allowance, now);
}
const refusalOf = (options) => refusedWith(() => request(options));

const issue = (it) => it.issue(finance, InvoiceNumber.parse('26332000000012345678'), newId(), now);
const reject = (it) => it.reject(finance, '抬头有误');
const cancel = (it) => it.cancel(merchant);
const makeVoid = (it) => it.void(finance, '已红冲');

describe('an invoice', () => {
  itMovesOnlyBy(
    invoiceLifeCycle,
    {
      requested: () => request(),
      issued: () => after(request(), issue),
      rejected: () => after(request(), reject),
      cancelled: () => after(request(), cancel),
      voided: () => after(request(), issue, makeVoid),
    },
    [
      ['requested', 'issued', 'finance attaches it', 'issue', issue, ['Issued']],
      ['requested', 'rejected', 'finance refuses', 'reject', reject, ['Rejected']],
      [
        'requested',
        'cancelled',
        'the merchant takes the request back',
        'cancel',
        cancel,
        ['Cancelled'],
      ],
      [
        'issued',
        'voided',
        'finance has cancelled it with the tax office',
        'void',
        makeVoid,
        ['Voided'],
      ],
    ],
  );

  it.each([
    ['what was spent', {}, 1000],
    ['what is not yet issued or asked for', { issued: 300, requested: 200 }, 500],
    ['what the provider has not taken back', { unpaid: 400 }, 600],
  ])('is for at most %s', (_what, used, most) => {
    expect(request({ ...used, amount: most }).state.amount).toEqual(cny(most));
    expect(refusalOf({ ...used, amount: most + 1 })).toBe('more_than_invoiceable');
  });

  it('cannot be asked for when a chargeback has left more invoiced than paid', () => {
    expect(() => request({ issued: 1000, unpaid: 400, amount: 1 })).toThrow(
      'At most ¥0 can be invoiced.',
    );
  });

  it('needs billing details, and an amount above zero', () => {
    expect(refusalOf({ profile: null })).toBe('billing_details_required');
    expect(refusalOf({ amount: 0 })).toBe('amount_too_small');
  });

  it('is special only for a company', () => {
    expect(request({ kind: 'special' }).state.kind).toBe('special');
    expect(refusalOf({ kind: 'special', profile: profileOf(individual) })).toBe(
      'only_for_companies',
    );
  });

  it('keeps the details that it was asked for with', () => {
    const profile = profileOf(company);
    const invoice = request({ profile });
    profile.changeBuyer(Buyer.of(individual, 'CN'));
    expect(invoice.state.buyer.details).toEqual(company);
  });

  it('is taken back only by its own merchant, who cannot decide on it', () => {
    expect(refusalBy(request(), (it) => it.cancel(aMerchant()))).toBe('not_found');
    expect(refusalBy(request(), (it) => it.reject(merchant, '不要了'))).toBe('not_found');
  });

  it('is not refused without a reason', () => {
    expect(refusalBy(request(), (it) => it.reject(finance, ''))).toBe('invalid_input');
  });

  it("keeps of a deleted account only the buyer's name and tax id, and only if it was issued", () => {
    const forget = (it) => it.forgetMerchant();
    expect(after(request(), forget).state).toMatchObject({
      status: 'cancelled',
      buyer: null,
      remark: null,
    });
    expect(after(request(), issue, forget).state.buyer.details).toEqual({
      ...individual,
      type: 'company',
      name: company.name,
      taxId: company.taxId,
    });
  });
});

describe("an invoice's number", () => {
  it('is read however it was typed, and holds nothing that a file name could not', () => {
    expect(InvoiceNumber.parse('２６３３ 2000 inv-7').text).toBe('26332000INV-7');
    for (const typed of [' ', '../x', '发票一号', '1'.repeat(41)])
      expect(refusedWith(() => InvoiceNumber.parse(typed))).toBe('invalid_invoice_number');
  });
});
