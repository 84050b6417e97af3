import { codeOf, race } from './support/client';
import { uploadImage } from './support/images';
import { useMarketplace } from './support/in-process';

const market = useMarketplace({ withWorker: false });

const say = (client, path, text, imageIds) => client.post(`${path}/messages`, { text, imageIds });

it('lists messages oldest first, counts the unread, and gives one notice for each run of them', async () => {
  const { merchant, influencer, path } = await market.task('claimed');
  for (const text of ['一', '二', '三']) await say(influencer, path, text);
  const unread = async (client) => (await client.get('/tasks'))[0].conversation.unread;
  expect([await unread(merchant), await unread(influencer)]).toEqual([3, 0]);
  expect((await merchant.all(`${path}/messages`, 2)).map(({ text }) => text)).toEqual([
    '一',
    '二',
    '三',
  ]);
  expect(await merchant.post(`${path}/messages/read`, { upTo: 2 })).toMatchObject({ unread: 1 });
  await merchant.post(`${path}/messages/read`);
  await say(influencer, path, '四');
  await market.settle();
  expect((await merchant.told()).filter((it) => it === 'message_received')).toHaveLength(2);
  expect(JSON.stringify(await market.sql('SELECT payload FROM platform.event'))).not.toContain(
    '四',
  );
});

it('holds the limit and numbers each message once, however many come at once', async () => {
  const { merchant, influencer, path } = await market.task('claimed');
  const burst = Array.from({ length: 25 }, (_, index) => say(influencer, path, `第${index}条`));
  expect(await race([...burst, say(merchant, path, '好')])).toEqual({
    ok: 21,
    too_many_requests: 5,
  });
  expect((await merchant.all(`${path}/messages`)).map(({ number }) => number)).toEqual(
    Array.from({ length: 21 }, (_, index) => index + 1),
  );
});

it('shows pictures to the other side, and all of it to staff only during a dispute', async () => {
  const { merchant, influencer, path } = await market.task('approved');
  const image = await uploadImage(influencer, 'evidence');
  expect(await codeOf(say(merchant, path, '', [image]))).toBe('unknown_image');
  expect(await codeOf(merchant.get(`${path}/images/${image}`))).toBe('not_found');
  await say(influencer, path, '', [image]);
  expect((await merchant.send('get', `${path}/images/${image}`)).status).toBe(200);

  expect(await codeOf(market.admin.get(`${path}/messages`))).toBe('conversation_private');
  await merchant.post(`${path}/dispute`, { text: '不符' });
  expect(await market.admin.get(`${path}/messages`)).toMatchObject([{ imageIds: [image] }]);
});

it("is part of the download, and loses its author's words when they leave", async () => {
  const { merchant, order } = await market.offer({ selection: 'merchant_picks' });
  const influencer = await market.influencer();
  const { id } = await influencer.post(`/offers/${order.id}/claim`, { pitch: '我的自荐' });
  const path = `/tasks/${id}`;
  await influencer.put(`/offers/${order.id}/favourite`);
  await say(influencer, path, '我的微信是 abc');
  await say(merchant, path, '好的');
  await influencer.post(`${path}/abandon`);
  expect(await codeOf(say(merchant, path, '还来吗'))).toBe('conversation_closed');
  expect(JSON.stringify(await influencer.get('/me/data'))).toMatch(
    /我的自荐.*我的微信是 abc.*好的/,
  );

  await influencer.delete('/me');
  await market.settle();
  expect((await merchant.get(`${path}/messages`)).map(({ text }) => text)).toEqual(['', '好的']);
  expect((await merchant.get(path)).pitch).toBeNull();
  expect(await market.sql('SELECT FROM task.favourite')).toEqual([]);
});
