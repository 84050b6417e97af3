import type { Database } from '@tandian/database';
import type { Viewer } from '@tandian/kernel';
import { createHash } from 'node:crypto';
import { IdempotencyKeyReused, InvalidIdempotencyKey } from './protocol-refusals';

export interface KeyedRequest {
  readonly by: Viewer;
  readonly key: string;
  /** All that makes this request the same as another. */
  readonly identity: unknown;
  readonly upload: Buffer;
}

/**
 * Runs `answer` once per key. The key, the record and the answer commit together, so a crash leaves
 * all or none, a repeat that races the first waits for it, and a refusal leaves the key unused.
 */
export function answerOnce(
  database: Database,
  { by: { accountId, memberId }, key: given, identity, upload }: KeyedRequest,
  answer: () => Promise<string>,
): Promise<{ body: string; replayed: boolean }> {
  if (!/^[ -~]{1,255}$/.test(given)) throw InvalidIdempotencyKey();
  // Each member has keys of their own in each business. No given key has a line break in it.
  const key = memberId ? `${memberId}\n${given}` : given;
  const fingerprint = createHash('sha256')
    .update(JSON.stringify(identity))
    .update(upload)
    .digest('hex');
  const where = { accountId_key: { accountId, key } };

  return database.transaction(async () => {
    const keys = database.client.idempotencyKey;
    const data = { accountId, key, fingerprint, answer: '' };
    if ((await keys.createMany({ data, skipDuplicates: true })).count === 0) {
      const first = await keys.findUniqueOrThrow({ where });
      if (first.fingerprint !== fingerprint) throw IdempotencyKeyReused();
      return { body: first.answer, replayed: true };
    }
    const body = await answer();
    await keys.update({ where, data: { answer: body }, select: { key: true } });
    return { body, replayed: false };
  });
}
