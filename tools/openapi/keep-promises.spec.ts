import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const read = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));

/** Runs the guard on the real documents, as they are and as `changes` leave them. */
function guard(name, changes) {
  const documents = { merchant: 'merchant.json', events: 'events.json' };
  const folder = join(process.env.TEST_DIRECTORY, name);
  mkdirSync(join(folder, 'released'), { recursive: true });
  const changed = {};
  for (const [key, file] of Object.entries(documents)) {
    changed[key] = read(__dirname, '../../openapi', file);
    writeFileSync(join(folder, 'released', file), JSON.stringify(changed[key]));
  }
  const { paths, components } = changed.merchant;
  for (const change of changes)
    change({
      paths,
      records: components.schemas,
      store: paths['/stores'].post.requestBody.content['application/json'].schema,
      events: changed.events.$defs,
      payloadOf: (type) => changed.events.$defs[type].properties.payload,
    });
  for (const [key, file] of Object.entries(documents))
    writeFileSync(join(folder, file), JSON.stringify(changed[key]));

  const { status, stderr } = spawnSync(
    process.execPath,
    [join(__dirname, 'keep-promises.mjs'), folder, '--renew'],
    { encoding: 'utf8' },
  );
  const renewed = Object.values(documents).map(
    (file) => JSON.stringify(read(folder, file)) === JSON.stringify(read(folder, 'released', file)),
  );
  return { status, stderr, renewed };
}

const parameter = (operation, name) => operation.parameters.find((it) => it.name === name);

const breaks = [
  ['a route that is gone', /\/quotes.*removed/, ({ paths }) => delete paths['/quotes']],
  ['a new operationId', /getMe/, ({ paths }) => (paths['/me'].get.operationId = 'whoAmI')],
  ['a field that is gone', /`perk`.*removed/, ({ records }) => delete records.Order.properties.perk],
  ['a field that may now be null', /`title`.*null/, ({ records }) => (records.Order.properties.title.type = ['string', 'null'])],
  ['an input that is now required', /required: `photoIds`/, ({ store }) => store.required.push('photoIds')],
  ['an input that is no longer read', /openingHours.*no longer read/, ({ store }) => delete store.properties.openingHours],
  ['a tighter limit', /`maxLength` of `name`/, ({ store }) => (store.properties.name.maxLength = 5)],
  ['a choice that is gone', /`category` lost/, ({ store }) => store.properties.category.enum.pop()],
  ['a renamed filter', /`q`.*renamed/, ({ paths }) => (parameter(paths['/orders'].get, 'q').name = 'search')],
  ['another default', /\/stores.*default changed/, ({ paths }) => (parameter(paths['/stores'].get, 'limit').schema.default = 5)],
  ['a token that is now needed', /\/platform.*Authentication/, ({ paths }) => (paths['/platform'].get.security = [{ token: [] }])],
  ['a role that is shut out', /\/stores.*merchant role/, ({ paths }) => (paths['/stores'].get['x-roles'] = ['admin'])],
  ['a renamed error code', /409 insufficient_funds is gone/, ({ paths }) => (paths['/withdrawals'].post.responses[409]['x-codes'] = ['no_money'])],
  ['an event that is gone', /order\.paid.*removed/, ({ events }) => delete events['order.paid']],
  ["an event's field that is gone", /task\.completed.*`fee`/, ({ payloadOf }) => delete payloadOf('task.completed').properties.fee],
  ["another type of an event's field", /task\.rated.*`stars`/, ({ payloadOf }) => (payloadOf('task.rated').properties.stars.type = 'string')],
  ["an event's next version", /store\.closed.*version/, ({ events }) => (events['store.closed'].properties.version.const = 2)],
];

describe('the guard of the released contract', () => {
  let outcome;
  beforeAll(() => {
    outcome = guard('broken', breaks.map(([, , change]) => change));
  });

  it.each(breaks.map(([name, report]) => [name, report]))('reports %s', (_name, report) => {
    expect(outcome.stderr).toMatch(report);
  });

  it('fails on a break, and will not release it', () => {
    expect(outcome).toMatchObject({ status: 1, renewed: [false, false] });
  });

  it('lets additions pass, and releases them', () => {
    const add = (schema, name) => {
      schema.properties[name] = { type: 'string' };
      schema.required.push(name);
    };
    expect(
      guard('grown', [
        ({ paths }) => (paths['/coupons'] = { get: { ...paths['/me'].get, operationId: 'listCoupons' } }),
        ({ paths }) => paths['/orders'].get.parameters.push({ name: 'city', in: 'query', schema: { type: 'string' } }),
        ({ paths }) => paths['/withdrawals'].post.responses[409]['x-codes'].push('wallet_frozen'),
        ({ paths }) => (paths['/stores'].get.responses[409] = paths['/stores'].post.responses[409]),
        ({ paths }) => (paths['/me'].get.summary = 'Who I am'),
        ({ records }) => add(records.Order, 'dressCode'),
        ({ records }) => records.Order.properties.status.enum.push('paused'),
        ({ store }) => (store.properties.website = { type: 'string' }),
        ({ store }) => (store.properties.name.maxLength += 100),
        ({ store }) => store.required.pop(),
        ({ events }) => (events['order.paused'] = events['order.edited']),
        ({ payloadOf }) => add(payloadOf('order.paid'), 'dressCode'),
      ]),
    ).toEqual({ status: 0, stderr: '', renewed: [true, true] });
  });
});
