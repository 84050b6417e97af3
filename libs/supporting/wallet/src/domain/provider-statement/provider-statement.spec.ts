import { addHours } from '@tandian/kernel';
import { ProviderStatement } from './provider-statement';

const alipay = { name: 'alipay', timeZone: 'Asia/Shanghai', readyAfterHours: 10 };
const end = new Date('2030-01-05T16:00:00Z');
const later = (hours) => addHours(end, hours);
const totals = (fees) => ({ lineCount: 2, fees: new Map([['CNY', fees]]) });

function begun(hours = 10) {
  const statement = ProviderStatement.expect(alipay, '2030-01-05', 'CNY');
  expect(statement.beginAttempt(later(hours))).toBe(true);
  return statement;
}

function beginAgain(statement, hours = 20) {
  statement.fetchAgain(later(hours));
  statement.beginAttempt(later(hours));
  return statement.state.attempts;
}

const posted = (statement) =>
  statement
    .takeEvents()
    .map(({ posting }) =>
      Object.fromEntries(posting.entries.map(({ account, amount }) => [account.name, amount])),
    );
const fee = (amount) => ({
  'platform:provider_fees:alipay': -amount,
  'platform:receipts:alipay': amount,
});

it.each([
  ['Asia/Shanghai', '2030-01-05', '2030-01-04T16:00Z', '2030-01-05T16:00Z'],
  ['Asia/Kathmandu', '2030-01-05', '2030-01-04T18:15Z', '2030-01-05T18:15Z'],
  ['Pacific/Kiritimati', '2030-01-05', '2030-01-04T10:00Z', '2030-01-05T10:00Z'],
  ['America/New_York', '2024-11-03', '2024-11-03T04:00Z', '2024-11-04T05:00Z'],
  ['America/Santiago', '2024-09-08', '2024-09-08T04:00Z', '2024-09-09T03:00Z'],
])('in %s, the statement of %s runs from %s to %s', (timeZone, date, from, to) => {
  expect(ProviderStatement.expect({ ...alipay, timeZone }, date, 'CNY').state).toMatchObject({
    startsAt: new Date(from),
    endsAt: new Date(to),
  });
});

it('is not asked for before the provider has it, nor on request before its day is over', () => {
  const statement = ProviderStatement.expect(alipay, '2030-01-05', 'CNY');
  expect(statement.beginAttempt(later(9.9))).toBe(false);
  statement.fetchAgain(later(-3));
  expect([-1, 0].map((hours) => statement.beginAttempt(later(hours)))).toEqual([false, true]);
});

it.each([
  [10, 1],
  [72, 6],
  [2400, 24],
])('that is tried %i hours after its day is tried again %i later', (hours, pause) => {
  expect(begun(hours).state.checkAt).toEqual(later(hours + pause));
});

it('books its fees once, and later only what a corrected statement changes', () => {
  const statement = begun();
  statement.noteRead(1, totals(60));
  for (const fees of [60, 75, -5]) statement.noteRead(beginAgain(statement), totals(fees));
  expect(new Set(statement.events.map(({ posting }) => posting.key)).size).toBe(3);
  expect(posted(statement)).toEqual([fee(60), fee(15), fee(-80)]);
});

it('ignores the outcome of an attempt that another has overtaken', () => {
  const statement = begun();
  beginAgain(statement);
  const before = statement.state;
  statement.noteRead(1, totals(60));
  statement.noteAbsent(1, later(99));
  statement.noteProblem(1, { zh: '故障', en: 'Down' });
  statement.noteMatched(1, { differences: 1, isWaiting: false });
  expect([statement.state, statement.events]).toEqual([before, []]);
});

it('that the provider does not have is awaited for two days, and then counts as empty', () => {
  const statement = begun();
  statement.noteAbsent(1, later(47));
  expect(statement.state).toMatchObject({ status: 'awaited', reading: null });
  statement.noteAbsent(1, later(48));
  expect(statement.state).toMatchObject({ status: 'read', reading: 1, lineCount: 0 });
});

it('keeps its lines and fees when the provider no longer has it', () => {
  const statement = begun();
  statement.noteRead(1, totals(60));
  statement.noteAbsent(beginAgain(statement, 9000), later(9000));
  expect(statement.state).toMatchObject({ status: 'read', reading: 1, lineCount: 2, fees: 60 });
});

it('is done with once it is matched, but not while it waits for an earlier one', () => {
  const statement = begun();
  statement.noteRead(1, totals(0));
  statement.noteMatched(1, { differences: 0, isWaiting: true });
  expect(statement.state).toMatchObject({ status: 'read', checkAt: later(11) });
  statement.noteMatched(1, { differences: 2, isWaiting: false });
  expect(statement.state).toMatchObject({ status: 'matched', checkAt: null, differences: 2 });
});
