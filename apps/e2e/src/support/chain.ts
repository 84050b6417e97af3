import { WEST_LAKE } from './marketplace';

/** A merchant with stores a kilometre apart, going north from the lake. */
export async function aChain(market, count = 3, owner = undefined) {
  const [merchant, stores] = [owner ?? (await market.merchant()), []];
  while (stores.length < count) {
    const location = { ...WEST_LAKE, lat: WEST_LAKE.lat + stores.length * 0.009 };
    stores.push(await market.store(merchant, { location }));
  }

  async function draft(terms) {
    const storeIds = stores.map(({ id }) => id);
    return merchant.post('/campaigns', await market.terms({}, { storeIds, ...terms }));
  }

  async function paid(terms) {
    const { id, total } = await draft(terms);
    await market.topUp(merchant, total.amount);
    return merchant.post(`/campaigns/${id}/pay`);
  }

  async function open(terms) {
    const campaign = await paid(terms);
    await market.admin.post(`/orders/${campaign.orderIds[0]}/approve`);
    await market.settle();
    return campaign;
  }

  /** One of a campaign's orders, in the form that `market.task` takes. */
  const offerAt = (campaign, index) => ({
    merchant,
    store: stores[index],
    order: { id: campaign.orderIds[index] },
  });
  return { merchant, stores, draft, paid, open, offerAt };
}
