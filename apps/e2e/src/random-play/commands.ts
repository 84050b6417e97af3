import { runWhatIsDue } from '@tandian/composition';
import fc from 'fast-check';

export const words = { text: '理由', note: '理由', reason: 'other' };

export const pickFrom = (list, index) => list[index % list.length];

/** `run` is given the scene, which holds the people and all that the play has seen, and its own random values. */
export const command = (name, arbitrary, check, run) =>
  arbitrary.map((given) => ({
    check,
    run: (scene) => run(scene, given),
    toString: () => `${name} ${JSON.stringify(given)}`,
  }));

export const always = () => true;
export const hasOrder = ({ orders }) => orders.length > 0;
export const hasTask = ({ tasks }) => tasks.length > 0;
export const die = fc.noBias(fc.nat(999));

/** The answer's data, or nothing if it was refused for one of these reasons. Any other refusal fails the play. */
export const unless = (codes, call) =>
  call.catch((error) => {
    if (!codes.includes(error.problem?.code)) throw error;
  });

/** What an action that is listed may still be refused for, because it depends on another record. */
const elsewhere = [
  'offer_full',
  'offer_closed',
  'not_eligible',
  'store_not_approved',
  'invalid_terms',
  'insufficient_funds',
  'merchant_suspended',
];

/** The model knows what the resource says can be done: that must work, and nothing else may. */
export async function attempt(client, path, action, send) {
  const { actions = [], status } = (await client.send('get', path)).body.data ?? {};
  const answer = await send();
  if (actions.includes(action))
    expect([action, status, answer.status < 400 || elsewhere.includes(answer.body.code)]).toEqual([
      action,
      status,
      true,
    ]);
  else expect([action, status, answer.status >= 400]).toEqual([action, status, true]);
  // Staff cannot look at a draft, so they may not know its status.
  if (answer.body.code === 'illegal_transition' && status)
    expect(answer.body).toMatchObject({ status: 409, currentStatus: status });
  return answer.status < 400;
}

export const runJobs = ({ app }) =>
  runWhatIsDue(
    app,
    app.jobs.filter(({ name }) => /(deadlines|drive-payouts)$/.test(name)),
  );
