import { expect, test } from '@playwright/test';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const root = join(__dirname, '../../..');

/** Operations that no screen calls by name, and why. */
const unnamed = [
  // For a payment provider, or reached through a top-up's payUrl.
  /^(get|post) \/(sandbox\/top-ups|payment-notifications|top-ups\/{id}\/(checkout|receipt))/,
  // The feed for the operator's own systems. People read it as timelines.
  /^get \/events$/,
  // Pictures, whose address is put together from an album and an id.
  /^get .*(images\/|check-in-qr)/,
  // One record, of which its list already shows everything.
  /^get \/(withdrawals|top-ups|channels|bindings|transfers|invoices)\/{id}$/,
];

const sourceOf = (folder: string) =>
  readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.tsx?$/.test(file) && !file.includes('generated'))
    .map((file) => readFileSync(join(root, folder, file), 'utf8'))
    .join('');

for (const client of ['merchant', 'influencer', 'admin']) {
  test(`the ${client} client calls every operation that is meant for people`, () => {
    const shared = {
      merchant: ['desktop', 'customer'],
      influencer: ['customer'],
      admin: ['desktop'],
    }[client];
    const folders = [...shared, 'account', 'forms'].map((name) => `libs/ui/src/${name}`);
    const source =
      [`apps/${client}-web/src`, ...folders].map(sourceOf).join('') +
      readFileSync(join(root, 'libs/ui/src/platform.ts'));
    const isCalled = (operation: string) => {
      const [method, path] = operation.split(' ');
      const verbs = method === 'get' ? 'get|useOne|useList|download' : method;
      const spelling = path.replace(
        /^\/\w+(?=(\/{id})?\/(approve|reject)$)/,
        '($&|/\\$$\\{subject})',
      );
      return new RegExp(`\\.(${verbs})\\([^)]*?['\`]${spelling}['\`]`).test(source);
    };
    const { paths } = JSON.parse(readFileSync(join(root, `openapi/${client}.json`), 'utf8'));
    const operations = Object.entries(paths).flatMap(([path, methods]) =>
      Object.keys(methods).map((method) => `${method} ${path}`),
    );
    expect(
      operations.filter((it) => !isCalled(it) && !unnamed.some((pattern) => pattern.test(it))),
    ).toEqual([]);
  });
}
