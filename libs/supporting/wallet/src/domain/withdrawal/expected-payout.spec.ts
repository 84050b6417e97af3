import { expectedPayout } from './expected-payout';

const createdAt = new Date('2030-01-01T00:00:00Z');
const expected = (state, hold = null) =>
  expectedPayout({ createdAt, stoppedAt: null, ...state }, hold, { daysToEscalate: 3 });

describe('a withdrawal', () => {
  it.each(['requested', 'approved', 'sent'])(
    'that is %s is expected before it is overdue',
    (status) => {
      expect(expected({ status })).toEqual(new Date('2030-01-04T00:00:00Z'));
    },
  );

  it('has no expected time while it is held, once it is stopped, or after it has ended', () => {
    expect([
      expected({ status: 'requested' }, 'debt'),
      expected({ status: 'sent', stoppedAt: createdAt }),
      expected({ status: 'paid' }),
    ]).toEqual([null, null, null]);
  });
});
