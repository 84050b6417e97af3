import { transformSync } from '@swc/core';
import { execFileSync } from 'node:child_process';
import { Module } from 'node:module';
import { join } from 'node:path';
import { compilerErrors, root, workspace, written } from '../testing/workspace';
import { addUseCase, draft } from './generator.cjs';

describe('the use case generator', () => {
  it('runs through Nx, and adds a use case, its test and its wiring', () => {
    const args = 'pauseStore --aggregate store --status paused --dry-run'.split(' ');
    const output = execFileSync('npm', ['run', 'new-use-case', '--', ...args], {
      cwd: root,
      encoding: 'utf8',
      env: { ...process.env, FORCE_COLOR: '0', NX_ISOLATE_PLUGINS: 'false' },
      stdio: 'pipe',
    });
    expect(output.match(/(CREATE|UPDATE) \S+/g).sort()).toEqual([
      'CREATE apps/e2e/src/pause-store.spec.ts',
      'CREATE libs/store/src/application/stores/pause-store.ts',
      'UPDATE libs/store/src/store-context.ts',
    ]);
  });

  it('changes the context by one import and one name', async () => {
    const [tree, path] = [workspace(), 'libs/task/src/task-context.ts'];
    const before = tree.read(path, 'utf8');
    await addUseCase(tree, {
      name: 'skip-visit',
      aggregate: 'task',
      status: 'x',
      folder: 'visits',
    });

    const after = tree.read(path, 'utf8');
    const added = [
      "import { skipVisit } from './application/visits/skip-visit';\n",
      '  skipVisit,\n',
    ];
    expect(after).toMatch(/^const useCases = \{[^}]* {2}skipVisit,\n\}/m);
    expect(after).toContain(added[0]);
    expect(after.replace(added[0], '').replace(added[1], '')).toBe(before);
  });

  it("writes use cases that lack nothing but the aggregate's method", async () => {
    const tree = workspace();
    const kinds = ['Channel', 'Order', 'Store', 'Task', 'Withdrawal'];
    for (const kind of kinds)
      await addUseCase(tree, { name: `shelve${kind}`, aggregate: kind.toLowerCase(), status: 'x' });

    const useCases = [...written(tree)].filter(([path]) => path.includes('/application/'));
    expect(compilerErrors(useCases)).toEqual(
      kinds.map((kind) => `Property 'shelve' does not exist on type '${kind}'.`),
    );
  });

  it('overwrites no file, and takes no name twice', async () => {
    const add = (name) => addUseCase(workspace(), { name, aggregate: 'order', status: 'x' });
    await expect(add('payOrder')).rejects.toThrow('pay-order.ts exists already');
    await expect(add('ports')).rejects.toThrow('ports.ts exists already');
    await expect(add('useCases')).rejects.toThrow('already has something called useCases');
  });
});

// A generated test must pass once the rule is written, so here it is run on rules that are.
describe.each([
  ['removeChannel', 'channel', 'removed'],
  ['closeOrder', 'order', 'closed'],
  ['closeStore', 'store', 'closed'],
  ['abandonTask', 'task', 'abandoned'],
  ['cancelWithdrawal', 'withdrawal', 'cancelled'],
])('the generated test of %s', (name, aggregate, status) => {
  const filename = join(root, 'apps/e2e/src/generated.spec.ts');
  const source = draft({ name, aggregate, status }).test;
  const suite = Object.assign(new Module(filename), { filename });
  suite._compile(transformSync(source, { module: { type: 'commonjs' } }).code, filename);
});
