import { lifeCycles } from '@tandian/common-routes';
import { rulesSchema } from '@tandian/composition';
import * as contracts from '@tandian/contracts';
import { packageRoot } from '@tandian/runtime';
import { settingNames } from '@tandian/settings';
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';

const root = packageRoot();
const read = (path) => readFileSync(join(root, path), 'utf8');
const sourcesIn = (folder) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter((name) => /(?<!\.spec)\.ts$/.test(name))
    .map((name) => join(folder, name));
const contexts = ['libs', 'libs/supporting']
  .flatMap((group) => readdirSync(join(root, group)).map((name) => `${group}/${name}`))
  .filter((folder) => existsSync(join(root, folder, 'project.json')))
  .filter((folder) => read(`${folder}/project.json`).includes('type:context'));
const contextNames = contexts.map((folder) => basename(folder));

const showProjects = (...options) =>
  JSON.parse(
    execFileSync(
      process.execPath,
      [require.resolve('nx/bin/nx.js'), 'show', 'projects', '--json', ...options],
      { cwd: root, env: { ...process.env, NX_ISOLATE_PLUGINS: 'false' } },
    ),
  );

describe('Nx', () => {
  it.each(['prisma/schema/order.prisma', 'prisma/migrations/next/migration.sql'])(
    'takes a change to %s to affect whatever stores data, and nothing else',
    (file) => {
      const affected = showProjects('--affected', `--files=${file}`);
      expect(affected).toEqual(
        expect.arrayContaining(['database', ...contextNames, 'merchant-api', 'cli', 'e2e']),
      );
      expect(affected.filter((name) => /^(kernel|contracts|ui|.*-web)$/.test(name))).toEqual([]);
    },
  );
});

describe('lint', () => {
  const cases = [
    [
      'libs/order/src/order-context.ts',
      "import { route } from '@tandian/http';",
      '@nx/enforce-module-boundaries',
    ],
    [
      'libs/order/src/order-context.ts',
      "import { exportList } from '@tandian/spreadsheets';",
      '@nx/enforce-module-boundaries',
    ],
    ['libs/order/src/domain/order/pricing.ts', "import { Money } from '@tandian/kernel';", null],
    [
      'libs/order/src/order-context.ts',
      "import { taskDto } from '@tandian/task';",
      '@nx/enforce-module-boundaries',
    ],
    [
      'libs/order/src/order-context.ts',
      "import { Task } from '../../task/src/domain/task/task';",
      '@nx/enforce-module-boundaries',
    ],
    [
      'libs/shared/kernel/src/money.ts',
      "import { values } from '@tandian/contracts';",
      '@nx/enforce-module-boundaries',
    ],
    [
      'apps/merchant-api/src/index.ts',
      "import { adminApi } from '@tandian/admin-api';",
      '@nx/enforce-module-boundaries',
    ],
    ['libs/order/src/domain/order/pricing.ts', "import { z } from 'zod';", 'no-restricted-imports'],
    [
      'libs/order/src/domain/order/pricing.ts',
      "import { payOrder } from '../../application/pay-order';",
      'no-restricted-imports,tandian/no-import-cycle',
    ],
    [
      'libs/order/src/domain/order/pricing.ts',
      'export const now = new Date();',
      'no-restricted-syntax',
    ],
    [
      'libs/order/src/application/pay-order.ts',
      "import { Database } from '@tandian/database';",
      'no-restricted-imports',
    ],
    [
      'libs/order/src/application/pay-order.ts',
      "import { SqlOrderRepository } from '../adapters/persistence/sql-order-repository';",
      'no-restricted-imports',
    ],
    [
      'libs/shared/kernel/src/money.ts',
      "import type { Clock } from './index';",
      'tandian/no-import-cycle',
    ],
    // The tags allow plumbing to import plumbing, so only the cycle is wrong here.
    [
      'libs/platform/runtime/src/index.ts',
      "import { Database } from '@tandian/database';",
      '@nx/enforce-module-boundaries',
    ],
    [
      'libs/order/src/domain/order/order.spec.ts',
      "import { usePlatform } from '@tandian/host/testing';",
      'no-restricted-imports',
    ],
  ];

  it('refuses imports across contexts, outward through the layers and in a cycle', () => {
    // The boundary rule reads the project graph that Nx has last worked out.
    showProjects();
    const script = `
      import { ESLint } from 'eslint';
      import typescript from 'typescript-eslint';
      const eslint = new ESLint({ overrideConfig: typescript.configs.disableTypeChecked });
      for (const [filePath, code] of ${JSON.stringify(cases)}) {
        const [{ messages }] = await eslint.lintText(code, { filePath });
        console.log(messages.map(({ ruleId }) => ruleId).filter((rule) => !rule.endsWith('no-unused-vars')).join());
      }`;
    const { stdout, stderr } = spawnSync(process.execPath, ['--input-type=module', '-e', script], {
      cwd: root,
      encoding: 'utf8',
    });
    expect([stderr, stdout]).toEqual(['', cases.map(([, , rule]) => `${rule ?? ''}\n`).join('')]);
  });
});

describe('a context', () => {
  it.each(contexts)('%s names no table and no model of another', (folder) => {
    const context = basename(folder);
    const text = sourcesIn(`${folder}/src`).map(read).join('\n');
    const schemas = [
      ...text.matchAll(
        /(?:\b(?:FROM|JOIN|INTO|UPDATE|TABLE) "?|table: '|\(database, '|columnsOf\(')([a-z]+)"?\./g,
      ),
    ].map(([, schema]) => schema);
    const ownModels = [...read(`prisma/schema/${context}.prisma`).matchAll(/^model (\w+)/gm)].map(
      ([, name]) => name.toLowerCase(),
    );
    const models = [
      ...text.matchAll(
        /\bclient\.([a-zA-Z]+)\.(?:find|create|update|upsert|delete|count|aggregate)/g,
      ),
    ].map(([, name]) => name.toLowerCase());
    expect(schemas.length + models.length).toBeGreaterThan(0);
    expect(
      schemas.filter(
        (schema) => schema !== context && [...contextNames, 'platform'].includes(schema),
      ),
    ).toEqual([]);
    expect(models.filter((model) => !ownModels.includes(model))).toEqual([]);
  });
});

describe('the docs', () => {
  it.each(Object.values(lifeCycles).map((it) => [it.subject.en, it]))(
    'draw the life cycle of the %s as its table has it',
    (name, { transitions }) => {
      const [, diagram] = new RegExp(`^## ${name}\n[^]*?stateDiagram-v2\n([^]*?)\`\`\``, 'im').exec(
        read('docs/life-cycles.md'),
      );
      const drawn = [...diagram.matchAll(/(\w+) --> (\w+): (.+)/g)].flatMap(
        ([, from, to, actions]) => actions.split(', ').map((action) => `${from} ${action} ${to}`),
      );
      const declared = Object.entries(transitions).flatMap(([action, { from, to }]) =>
        to ? from.map((status) => `${status} ${action} ${to}`) : [],
      );
      expect(drawn.sort()).toEqual(declared.sort());
    },
  );

  it('list every rule with its default, every setting and every published event', () => {
    const rules = read('docs/rules.md');
    for (const [name, value] of Object.entries(rulesSchema.parse({})))
      expect(rules).toMatch(new RegExp(`\`${name}\` *\\| *${value} `));
    const settings = read('docs/settings.md') + read('docs/providers.md') + read('docs/sms.md');
    expect(settingNames.filter((name) => !settings.includes(`\`${name}\``))).toEqual([]);
    const events = Object.entries(contracts)
      .filter(([name]) => name.endsWith('Events'))
      .flatMap(([, group]) => Object.values(group));
    expect(
      events
        .map(({ type }) => type)
        .filter((type) => !read('docs/events.md').includes(`\`${type}\``)),
    ).toEqual([]);
  });
});
