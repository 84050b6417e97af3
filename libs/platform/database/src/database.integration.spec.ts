import { createLogger } from '@tandian/runtime';
import { Database } from './database';

it('keeps the transactions of two databases apart, also when one is inside the other', async () => {
  const [one, other] = [1, 2].map(
    () => new Database(process.env.TEST_POSTGRES_URL, 2, createLogger('silent')),
  );
  const idIn = async (database) =>
    (await database.query`SELECT pg_current_xact_id()::text AS id`)[0].id;

  try {
    await one.transaction(async () => {
      const outer = await idIn(one);
      expect(other.inTransaction).toBe(false);
      await other.transaction(async () => {
        expect(await idIn(one)).toBe(outer);
        expect(await idIn(other)).not.toBe(outer);
      });
    });
  } finally {
    await Promise.all([one.close(), other.close()]);
  }
});
