import { codeOf, refusalOf } from './support/client';
import { useMarketplace } from './support/in-process';
import { WEST_LAKE } from './support/marketplace';

const market = useMarketplace({ withWorker: false });

const lunch = [{ days: [1, 2, 3, 4, 5, 6, 7], from: '11:00', to: '14:00' }];

async function dateIn(days) {
  const inShanghai = Date.parse(await market.inDays(days)) + 8 * 3_600_000;
  return new Date(inShanghai).toISOString().slice(0, 10);
}
const at = async (days, time) => new Date(`${await dateIn(days)}T${time}+08:00`).toISOString();

it('is agreed within the hours of the order, and each side is told', async () => {
  const { merchant, influencer, task, path } = await market.task('claimed', {
    visitingHours: lunch,
    partySize: 2,
  });
  const [noon, evening] = [await at(1, '12:00'), await at(2, '19:00')];
  expect(task).toMatchObject({ visitingHours: lunch, partySize: 2 });
  expect(await codeOf(influencer.post(`${path}/book`, { bookedFor: await at(1, '03:00') }))).toBe(
    'outside_visiting_hours',
  );
  await influencer.post(`${path}/book`, { bookedFor: noon });
  expect(await codeOf(merchant.post(`${path}/confirm-booking`, { bookedFor: evening }))).toBe(
    'booking_changed',
  );
  expect(await merchant.post(`${path}/confirm-booking`)).toMatchObject({ bookingConfirmed: true });
  await merchant.post(`${path}/propose-time`, { proposedFor: evening });
  expect(await influencer.get(path)).toMatchObject({
    bookingConfirmed: false,
    proposedFor: evening,
  });
  expect(await influencer.post(`${path}/book`, { bookedFor: evening })).toMatchObject({
    bookingConfirmed: true,
  });
  await market.settle();
  expect(await merchant.told()).toEqual(
    expect.arrayContaining(['visit_booked', 'booking_confirmed']),
  );
  expect(await influencer.told()).toEqual(
    expect.arrayContaining(['booking_confirmed', 'time_proposed']),
  );
});

it("lists a day's guests by time, in the platform's zone, for the owner and the clerks", async () => {
  const offer = await market.offer({ slots: 6 });
  const booked = async (days, time) => {
    const scene = await market.task('claimed', { offer });
    await scene.influencer.post(`${scene.path}/book`, { bookedFor: await at(days, time) });
    return scene;
  };
  const [late, early, next, gone] = [
    await booked(2, '23:59'),
    await booked(2, '00:00'),
    await booked(3, '00:00'),
    await booked(2, '12:00'),
  ];
  await gone.influencer.post(`${gone.path}/abandon`);
  await offer.merchant.post('/check-ins', { code: early.task.checkInCode });
  const [clerk, stranger] = [await market.merchant(), await market.merchant()];
  await offer.merchant.post(`/stores/${offer.store.id}/clerks`, { phone: clerk.phone });

  const day = `/visits?date=${await dateIn(2)}`;
  const idsOf = async (client, path) => (await client.all(path, 1)).map(({ id }) => id);
  expect(await idsOf(offer.merchant, day)).toEqual([early.task.id, late.task.id]);
  expect(await idsOf(clerk, '/visits?days=7')).toEqual([early, late, next].map((it) => it.task.id));
  expect(await idsOf(offer.merchant, '/visits')).toEqual([]);
  expect(await idsOf(stranger, `${day}&storeId=${offer.store.id}`)).toEqual([]);
  expect((await clerk.get(day))[1]).toMatchObject({ actions: [], checkInCode: null });

  const begun = async (period) => (await offer.merchant.get(`/tasks?${period}`)).length;
  expect(await begun(`from=${await dateIn(-1)}&to=${await dateIn(0)}`)).toBe(4);
  expect(await begun(`from=${await dateIn(1)}`)).toBe(0);
  expect(await begun(`to=${await dateIn(-2)}`)).toBe(0);
});

it('shows a clerk the guest and the perk first, and takes a code once, also after a check-in by location', async () => {
  const { merchant, influencer, task, path } = await market.task('claimed');
  const code = { code: task.checkInCode };
  expect(await merchant.post('/check-ins/preview', code)).toMatchObject({
    status: 'claimed',
    perk: '两碗面',
    influencer: { id: influencer.id },
  });
  expect(await codeOf((await market.merchant()).post('/check-ins/preview', code))).toBe(
    'unknown_check_in_code',
  );
  const located = await influencer.post(`${path}/check-in`, { location: WEST_LAKE });
  expect(located.checkInCode).toBe(task.checkInCode);
  expect(await merchant.post('/check-ins', code)).toMatchObject({
    visit: { method: 'code' },
    dueAt: located.dueAt,
  });
  expect((await influencer.get(path)).checkInCode).toBeNull();
  expect(
    await refusalOf(merchant.post('/check-ins/preview', code, { 'accept-language': 'zh' })),
  ).toMatchObject({ code: 'illegal_transition', detail: '该核销码已使用过。' });
});

it("shows the store's present phone and hours on the task", async () => {
  const { merchant, store, influencer, path } = await market.task('claimed');
  await merchant.patch(`/stores/${store.id}`, { openingHours: '10:00-21:00' });
  expect((await influencer.get(path)).storeContact).toEqual({
    phone: '+8657188001234',
    phoneExtension: null,
    openingHours: '10:00-21:00',
  });
});

it("shows whoever picks the applicant's pitch, past posts and reviews", async () => {
  const past = await market.task('completed');
  await past.merchant.post(`${past.path}/rate`, { stars: 4, comment: '守时' });
  const { influencer } = past;
  const { merchant, order } = await market.offer({ selection: 'merchant_picks' });
  const { id } = await influencer.post(`/offers/${order.id}/claim`, { pitch: '我住在附近' });
  expect((await merchant.get(`/tasks/${id}`)).pitch).toBe('我住在附近');
  const posts = await merchant.get(`/influencers/${influencer.id}/posts`);
  expect(posts).toMatchObject([
    { url: past.task.content.url, rating: { stars: 4, comment: '守时' } },
  ]);
  expect(JSON.stringify(posts)).not.toContain(past.merchant.id);
});
