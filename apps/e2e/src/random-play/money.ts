// Money on its way in and out, with payers who take it back and providers that refuse.
import fc from 'fast-check';
import { cny } from '../support/marketplace';
import { always, attempt, command, die, pickFrom, runJobs, unless, words } from './commands';

export async function topUp({ market, merchant }, amount) {
  await market.topUp(merchant, amount);
  merchant.putIn += amount;
}

const isActive = ({ merchant }) => !merchant.isSuspended;

const putIn = command('top up', fc.constantFrom(5000, 3_000_000), isActive, topUp);

async function chargeBack({ merchant, seen }, index) {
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
}

const bank = { method: 'bank', name: '王小明', account: '62220202001122' };
const alipay = (account) => ({ method: 'alipay', name: '王小明', account });
const refused = alipay('refused@sandbox.example');
const payees = [bank, refused, alipay('wang@test.example'), refused, bank];

async function withdraw({ withdrawals }, person, share) {
  if (person.isSuspended) return;
  const [available] = await person.balance();
  const request = {
    amount: cny(Math.floor(available * share)),
    payee: pickFrom(payees, person.serial),
  };
  const made = await unless(['amount_too_small'], person.post('/withdrawals', request));
  if (made) withdrawals.push(made.id);
}

/** Finance tries these on a withdrawal, whether or not it offers them, and the payouts run after each. */
async function payOut({ market, seen }, id, actions) {
  if (!id) return;
  const { admin } = market;
  const path = `/withdrawals/${id}`;
  for (const action of actions) {
    await attempt(admin, path, action, () =>
      admin.send('post', `${path}/${action.replace('_', '-')}`, words),
    );
    await unless(['nothing_to_pay'], admin.post('/payout-batches'));
    await runJobs(market);
    const { status, heldBy, failure } = await admin.get(path);
    seen.add(heldBy ? 'payout held' : failure ? 'payout refused' : `payout ${status}`);
  }
}

const decisions = fc.array(fc.constantFrom('approve', 'mark_paid', 'mark_failed', 'reject'), {
  maxLength: 2,
});

const takeOut = command(
  'withdraw',
  fc.tuple(die, decisions),
  always,
  async (scene, [index, actions]) => {
    const person = pickFrom([scene.merchant, scene.merchant, ...scene.influencers], index);
    await withdraw(scene, person, person === scene.merchant ? 0.25 : 1);
    if (index % 4) await payOut(scene, scene.withdrawals.at(-1), ['approve', ...actions]);
  },
);

const decide = command('decide', fc.tuple(die, decisions), always, (scene, [index, actions]) =>
  payOut(scene, pickFrom(scene.withdrawals, index), actions),
);

/** Asks for the whole balance and takes a payment back, then now and then pays in again. */
const cheat = command('cheat', die, isActive, async (scene, index) => {
  await withdraw(scene, scene.merchant, 1);
  await chargeBack(scene, index);
  await payOut(scene, scene.withdrawals.at(-1), ['approve']);
  if (index % 4) await topUp(scene, 3_000_000);
});

export const money = [
  putIn,
  command('charge back', die, isActive, chargeBack),
  cheat,
  takeOut,
  takeOut,
  takeOut,
  decide,
];
