// Making or checking a password's hash takes a quarter of a second, and the suites need hundreds.
import crypto from 'node:crypto';

/** Nobody signs in with this one. Its hash is replaced at once, so no time is spent on making it. */
const PLACEHOLDER = 'a password that is about to be replaced';
const LEAST_COSTS = { N: 2, r: 1, p: 1 };

const { scrypt } = crypto;
const keys = new Map();

/** Gives the true key for any other password, but works each one out only once. */
crypto.scrypt = (password, salt, length, costs, done) => {
  if (password === PLACEHOLDER) return scrypt(password, salt, length, LEAST_COSTS, done);
  const question = JSON.stringify([password, salt, length, costs]);
  if (keys.has(question)) return void setImmediate(done, null, keys.get(question));
  scrypt(password, salt, length, costs, (error, key) => {
    if (!error) keys.set(question, key);
    done(error, key);
  });
};

const hashes = new Map();

/** Has `create` make an account in this process. All with one password share the product's first hash of it. */
export async function createWithSharedHash(app, { email, password }, create) {
  const { account } = app.platform.database.client;
  const passwordHash = hashes.get(password);
  await create({ email, password: passwordHash ? PLACEHOLDER : password });
  if (passwordHash) await account.updateMany({ where: { email }, data: { passwordHash } });
  else hashes.set(password, (await account.findFirstOrThrow({ where: { email } })).passwordHash);
}
