import { createHash, randomBytes, randomInt, scrypt, timingSafeEqual } from 'node:crypto';
import type { Secrets } from '../../application/gateways/secrets';

/** 32 MiB a hash. Each hash names its own costs, so that they can be raised later. */
const COSTS = [2 ** 15, 8, 3];

function derive(password: string, salt: string, [N, r, p]: number[]): Promise<Buffer> {
  return new Promise((resolve, reject) =>
    scrypt(password.normalize('NFKC'), salt, 32, { N, r, p, maxmem: 2 ** 28 }, (error, key) =>
      error ? reject(error) : resolve(key),
    ),
  );
}

export const nodeSecrets: Secrets = {
  newCode: () => String(randomInt(1_000_000)).padStart(6, '0'),

  digestCode: (phone, code) => createHash('sha256').update(`${phone.e164}:${code}`).digest('hex'),

  async hashPassword(password) {
    const salt = randomBytes(16).toString('hex');
    const key = await derive(password.reveal(), salt, COSTS);
    return ['scrypt', COSTS.join(), salt, key.toString('hex')].join('$');
  },

  async passwordMatches(typed, hash) {
    const [, costs, salt = '', key] = hash?.split('$') ?? [];
    const derived = await derive(typed, salt, costs?.split(',').map(Number) ?? COSTS);
    return key !== undefined && timingSafeEqual(derived, Buffer.from(key, 'hex'));
  },
};
