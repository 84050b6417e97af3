import { newId } from '@tandian/kernel';
import { codeOf } from './support/client';
import { useMarketplace } from './support/in-process';
import { cny } from './support/marketplace';

const market = useMarketplace({
  withWorker: false,
  environment: { TANDIAN_RULES: '{"secondPersonRequired": true, "largeAmount": 9000}' },
});

const note = { note: '已核实' };
const tally = (count, total) => ({ count, total: cny(total) });
const approve = (...ids) => market.admin.post('/withdrawals/approve', { ids });
const markPaid = ({ id }, total) =>
  market.admin.post(`/payout-batches/${id}/mark-paid`, { total: cny(total) });

async function requested(amount) {
  const merchant = await market.merchant(amount);
  const { id } = await merchant.post('/withdrawals', {
    amount: cny(amount),
    payee: { method: 'bank', name: '王小明', account: '62220202001122' },
  });
  return {
    id,
    status: async () => (await market.admin.get(`/withdrawals/${id}`)).status,
    account: (action) => market.admin.post(`/accounts/${merchant.id}/${action}`, note),
  };
}

async function batchOf(...amounts) {
  const lines = [];
  for (const amount of amounts) lines.push(await requested(amount));
  await approve(...lines.map(({ id }) => id));
  return { lines, batch: await market.admin.post('/payout-batches') };
}

describe('approving several withdrawals', () => {
  it('follows the rules of a single approval, and says what became of each', async () => {
    const [plain, held, large] = [
      await requested(1000),
      await requested(2000),
      await requested(9000),
    ];
    await held.account('suspend');
    expect((await market.admin.get('/withdrawals/totals')).requested).toEqual(tally(3, 12_000));

    expect(await approve(plain.id, plain.id, held.id, large.id, newId())).toMatchObject({
      done: tally(1, 1000),
      awaitingSecondPerson: tally(1, 9000),
      refused: tally(2, 2000),
      lines: [
        { id: plain.id, outcome: 'done' },
        { id: held.id, outcome: 'refused', code: 'payout_held' },
        { id: large.id, outcome: 'awaits_second_person' },
        { outcome: 'refused', code: 'not_found', amount: null },
      ],
    });
    expect((await approve(plain.id, large.id)).lines.map(({ code }) => code)).toEqual([
      'illegal_transition',
      'second_person_required',
    ]);
    expect(await market.admin.get('/withdrawals/totals')).toEqual({
      requested: tally(2, 11_000),
      approved: tally(1, 1000),
      sent: tally(0, 0),
    });
    await market.admin.post(`/withdrawals/${plain.id}/reject`, note);
  });
});

describe('marking a batch as paid', () => {
  it('pays each unmarked line once, even if two people do it at once', async () => {
    const { batch, lines } = await batchOf(1000, 2000, 4000);
    await market.admin.post(`/withdrawals/${lines[2].id}/mark-failed`, note);
    const before = await market.ledgerBalance('platform:payouts:bank');
    const attempts = await Promise.allSettled([markPaid(batch, 3000), markPaid(batch, 3000)]);
    expect(attempts.reduce((sum, { value }) => sum + (value?.done.count ?? 0), 0)).toBe(2);
    expect(await Promise.all(lines.map((it) => it.status()))).toEqual(['paid', 'paid', 'failed']);
    expect(await market.ledgerBalance('platform:payouts:bank')).toBe(before + 3000);
  });

  it('leaves a line that is on hold', async () => {
    const { batch, lines } = await batchOf(1000, 2000);
    await lines[1].account('suspend');
    expect(await markPaid(batch, 1000)).toMatchObject({
      done: tally(1, 1000),
      refused: tally(1, 2000),
      lines: [{ outcome: 'done' }, { id: lines[1].id, code: 'line_on_hold' }],
    });
    expect(await lines[1].status()).toBe('sent');
  });

  it("marks nothing if a line was left out of the bank's file, and its hold has ended since", async () => {
    const { batch, lines } = await batchOf(1000, 2000);
    await lines[1].account('suspend');
    const file = String(await market.admin.get(`/payout-batches/${batch.id}/file`));
    expect(file).not.toContain(lines[1].id);
    await lines[1].account('reinstate');
    expect(await codeOf(markPaid(batch, 1000))).toBe('batch_total_differs');
    expect(await Promise.all(lines.map((it) => it.status()))).toEqual(['sent', 'sent']);
  });

  it('knows no batch without lines', async () => {
    expect(await codeOf(markPaid({ id: newId() }, 1000))).toBe('not_found');
  });
});
