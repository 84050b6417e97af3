// Money on its way in and out, with payers who take it back and providers that refuse.
import fc from 'fast-check';
import { cny } from '../support/marketplace';
import { always, attempt, command, die, pickFrom, runJobs, unless, words } from './commands';

export async function topUp({ market, merchant }, amount) {
  await market.topUp(merchant, amount);
  merchant.putIn += amount;
}

const isActive = ({ merchant }) => !merchant.isSuspended;

const putIn = command('top up', fc.constantFrom(5000, 300_000), isActive, topUp);

const chargeBack = command('charge back', die, isActive, async ({ merchant, seen }, index) => {
  const { id, amount } = pickFrom(await merchant.get('/top-ups'), index);
  const taken = index % 3 ? amount : cny(amount.amount / 2);
  if (
    await unless(
      ['more_than_paid'],
      merchant.post(`/sandbox/top-ups/${id}/charge-back`, { amount: taken }),
    )
  )
    merchant.putIn -= taken.amount;
  if ((await merchant.get('/wallet')).owed.amount > 0) seen.add('debt');
});

/** The sandbox refuses every transfer to the last of them. */
const payees = [
  { method: 'bank', name: '王小明', account: '62220202001122' },
  { method: 'alipay', name: '王小明', account: 'wang@test.example' },
  { method: 'alipay', name: '王小明', account: 'refused@sandbox.example' },
];

const withdraw = command(
  'withdraw',
  die,
  always,
  async ({ merchant, influencers, withdrawals }, index) => {
    const person = pickFrom([merchant, merchant, ...influencers], index);
    if (person.isSuspended) return;
    const [available] = await person.balance();
    const amount = cny(person === merchant ? Math.floor(available / 4) : available);
    const payee = pickFrom(payees, person.serial);
    const made = await unless(['amount_too_small'], person.post('/withdrawals', { amount, payee }));
    if (made) withdrawals.push(made.id);
  },
);

const payOut = command(
  'pay out',
  fc.tuple(
    die,
    fc.array(fc.constantFrom('approve', 'approve', 'mark_paid', 'mark_failed', 'reject'), {
      minLength: 1,
      maxLength: 3,
    }),
  ),
  ({ withdrawals }) => withdrawals.length > 0,
  async ({ market, withdrawals, seen }, [index, actions]) => {
    const { admin } = market;
    const path = `/withdrawals/${pickFrom(withdrawals, index)}`;
    for (const action of actions) {
      await attempt(admin, path, action, () =>
        admin.send('post', `${path}/${action.replace('_', '-')}`, words),
      );
      await unless(['nothing_to_pay'], admin.post('/payout-batches'));
      await runJobs(market);
      const { status, heldBy, failure } = await admin.get(path);
      seen.add(heldBy ? 'payout held' : failure ? 'payout refused' : `payout ${status}`);
    }
  },
);

export const money = [putIn, chargeBack, withdraw, withdraw, payOut, payOut];
