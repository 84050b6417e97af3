import { strict as assert } from 'node:assert';
import { FEE, REWARD, termsOf } from './originals';
import { atMost, medians, report } from './results';
import { type Scene, tokenOf } from './scene';

const STORES = 500;
const SLOTS = 2;

/** From the request to the answer, by which time every order is paid. The worker runs meanwhile. */
export async function benchCampaign(scene: Scene): Promise<void> {
  const { deployment } = scene;
  const [owner, api] = [await scene.addAccounts('merchant', 1), deployment.apis.merchant];
  const post = async (path: string, body?: object): Promise<string> =>
    (await api.post(path, tokenOf('merchant', owner), body)).data().id;
  const storeIds = await scene.addStoresOf(owner, STORES);
  const amount = STORES * SLOTS * (REWARD + FEE);

  await deployment.withWorker(async () => {
    const { p50 } = await medians(async () => {
      for (const part of Array<number>(4).fill(amount / 4))
        await post(
          `/sandbox/top-ups/${await post('/top-ups', { amount: { amount: part, currency: 'CNY' } })}/pay`,
        );
      const id = await post('/campaigns', { ...termsOf(SLOTS), storeIds });
      await deployment.settle();
      const startedAt = performance.now();
      await post(`/campaigns/${id}/pay`);
      const elapsed = performance.now() - startedAt;
      const paid = `SELECT sum(amount) FROM "order"."order" JOIN wallet.balance ON balance.id = 'escrow:' || "order".id
        WHERE campaign_id = $1 AND status = 'in_review'`;
      assert.equal(await deployment.figure(paid, [id]), amount);
      await deployment.settle();
      return { p50: elapsed };
    });
    report(`Paying a campaign of ${STORES} stores`, { p50 }, atMost(5000, p50, 'ms'));
  });
}
