import { Money, newId } from '@tandian/kernel';
import { after, itMovesOnlyBy, refusalBy } from '@tandian/kernel/testing';
import { Incident, incidentActions, incidentLifeCycle } from './incident';

const now = new Date('2030-01-01T00:00:00Z');
const about = {
  provider: 'alipay',
  detail: 'detail',
  about: 'one thing',
  accountId: newId(),
  amount: Money.of(500, 'CNY'),
};
const anIncident = (kind) => Incident.raise({ ...about, kind }, now);

describe('an incident', () => {
  const incidents = {
    open: () => anIncident('unrecovered_loss'),
    'open about an unclear payout': () => anIncident('payout_unclear'),
    resolved: () => after(anIncident('mismatch'), (it) => it.resolve('已核对')),
  };

  // prettier-ignore
  itMovesOnlyBy(incidentLifeCycle, incidents, [
    ['open', 'resolved', 'finance resolves it', 'resolve', (it) => it.resolve('已核对'), ['Resolved']],
    ['open', 'resolved', 'finance books what it proposes', 'book', (it) => it.book('追偿'), ['Resolved']],
    ['open about an unclear payout', 'resolved', 'the payout ends', 'resolve', (it) => it.notePayoutEnded(), ['Resolved']],
  ]);

  it('is known again when the same thing is found again', () => {
    const [first, again, other] = ['refund', 'refund', 'chargeback'].map(
      (kind) => anIncident(kind).state.key,
    );
    expect([again === first, other === first]).toEqual([true, false]);
  });

  it('can be booked only if it proposes a posting', () => {
    expect(incidents.open().proposal()).toEqual({
      to: 'claim',
      accountId: about.accountId,
      amount: about.amount,
    });
    expect(refusalBy(anIncident('mismatch'), (it) => it.proposal())).toBe('nothing_to_book');
    expect(incidentActions(anIncident('mismatch').state)).toEqual(['resolve']);
  });

  it('stays open when a payout was paid after its money had been returned', () => {
    expect(after(anIncident('paid_after_return'), (it) => it.notePayoutEnded()).state.status).toBe(
      'open',
    );
  });
});
