import { adminApi } from '@tandian/admin-api';
import { NO_SAMPLE } from '@tandian/http';
import { influencerApi } from '@tandian/influencer-api';
import { merchantApi } from '@tandian/merchant-api';
import { useMarketplace } from './support/in-process';

const market = useMarketplace({ withWorker: false });

const apps = { merchant: merchantApi, influencer: influencerApi, admin: adminApi };
const contractOf = (name) => market.anonymous[name].contract;
const contracts = () => Object.keys(apps).map(contractOf);

/** The keys that come with more than one value. */
function disagreements(pairs) {
  const first = new Map(pairs.toReversed());
  return pairs.filter(([key, value]) => first.get(key) !== value).map(([key]) => key);
}

describe.each(Object.keys(apps))('the document of the %s API', (name) => {
  it('has an example of every answer that fits its schema, or else names the type of file', () => {
    for (const { operationId, responses } of contractOf(name).operations) {
      const { content = {} } = responses[200] ?? responses[201] ?? responses[303];
      expect([operationId, '*/*' in content]).toEqual([operationId, false]);
      const answer = content['application/json'];
      if (answer) contractOf(name).validate(operationId, answer.schema, answer.example);
    }
  });

  it('has an example of every request that the route takes', () => {
    for (const route of apps[name].api(market.app).routes) {
      const { parameters = [], requestBody } =
        contractOf(name).document.paths[route.path][route.method];
      const given = Object.fromEntries(
        parameters.filter(({ required }) => required).map((it) => [it.name, String(it.example)]),
      );
      const errors = [
        route.params?.safeParse(given),
        route.query?.safeParse(given),
        route.body?.safeParse(requestBody.content['application/json'].example),
      ].flatMap((result) => result?.error?.issues ?? []);
      expect([route.name, errors]).toEqual([route.name, []]);
    }
  });

  it('has a sample for every text in them', () => {
    const lacking = contractOf(name).operations.flatMap((operation) =>
      JSON.stringify(operation, null, 1)
        .split('\n')
        .filter((line) => line.includes(NO_SAMPLE))
        .map((line) => `${operation.operationId} ${line.trim()}`),
    );
    // Add what is listed here to libs/app/common-routes/src/examples/samples.ts.
    expect(lacking).toEqual([]);
  });
});

describe('the three documents', () => {
  it('give a record of one name one shape', () => {
    const shapes = contracts().flatMap(({ document }) =>
      Object.entries(document.components.schemas).map(([name, it]) => [name, JSON.stringify(it)]),
    );
    expect(disagreements(shapes)).toEqual([]);
  });

  it('give an error code one status', () => {
    const statuses = contracts()
      .flatMap(({ operations }) => operations)
      .flatMap(({ responses }) => Object.entries(responses))
      .flatMap(([status, response]) => (response['x-codes'] ?? []).map((code) => [code, status]));
    expect(disagreements(statuses)).toEqual([]);
  });

  it('give a route one operationId, unless it does something else', () => {
    const names = contracts()
      .flatMap(({ operations }) => operations)
      .map(({ method, path, operationId }) => [`${method} ${path}`, operationId]);
    // A merchant enters their own store, and staff one that has no owner.
    expect(disagreements(names)).toEqual(['post /stores']);
  });
});

describe('the check of every answer in these tests', () => {
  const problem = { type: 'about:blank', title: 'No', status: 409, detail: 'No.', requestId: '1' };
  const refuse = (status, code) => () =>
    contractOf('merchant').check('post', '/withdrawals', status, 'application/problem+json', {
      ...problem,
      code,
    });

  it('takes only the codes that the operation lists, each with its own status', () => {
    expect(refuse(409, 'insufficient_funds')).not.toThrow();
    expect(refuse(409, 'offer_full')).toThrow('does not document the code offer_full');
    expect(refuse(422, 'insufficient_funds')).toThrow('does not document the code');
    expect(refuse(500, 'internal_error')).toThrow('is not documented');
  });

  it('takes no field and no type of file that is not named', () => {
    const answer = (type, body) => () =>
      contractOf('merchant').check('get', '/notifications/unread-count', 200, type, body);
    expect(answer('application/json', { data: { unread: 1, of: 2 } })).toThrow('breaks its schema');
    expect(answer('text/html', '1')).toThrow('does not document the type');
  });
});
