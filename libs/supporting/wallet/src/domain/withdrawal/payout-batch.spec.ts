import { Money } from '@tandian/kernel';
import { refusedWith } from '@tandian/kernel/testing';
import { assertInBankFile, assertPaidInFull } from './payout-batch';

const cny = (amount) => Money.of(amount, 'CNY');
const line = (amount, hold = null) => ({ amount: cny(amount), hold });
const paying = (total, ...lines) => refusedWith(() => assertPaidInFull(lines, cny(total)));

describe('a whole batch', () => {
  it('is paid when the bank paid the sum of its lines', () => {
    expect(paying(800, line(500), line(300))).toBeUndefined();
  });

  it.each([500, 801])('is not paid when the bank paid %i of 800', (total) => {
    expect(paying(total, line(500), line(300))).toBe('batch_total_differs');
  });

  it('neither counts nor marks a line that is on hold', () => {
    const lines = [line(500), line(300, 'debt')];
    expect([paying(500, ...lines), paying(800, ...lines)]).toEqual([
      undefined,
      'batch_total_differs',
    ]);
    expect(lines.map(({ hold }) => refusedWith(() => assertInBankFile(hold)))).toEqual([
      undefined,
      'line_on_hold',
    ]);
  });
});
