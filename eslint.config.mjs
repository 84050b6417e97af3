import js from '@eslint/js';
import nx from '@nx/eslint-plugin';
import { defineConfig } from 'eslint/config';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { noImportCycle } from './tools/eslint/no-import-cycle.mjs';

const tests = [
  '**/*.spec.ts',
  '**/testing/**',
  'libs/platform/loopback/**',
  'apps/e2e/**',
  'apps/browser-e2e/**',
  'tools/drill/**',
];

const shared = ['kernel', 'cities', 'content-links', 'contracts'];
const platform = [...shared, 'plumbing', 'delivery', 'host'];

/**
 * Which kind of project may import which. A context imports no other context, and of the platform only
 * the plumbing: nothing of HTTP, spreadsheets or starting a process.
 */
const mayImport = {
  kernel: [],
  cities: [],
  'content-links': ['kernel'],
  contracts: ['kernel', 'content-links'],
  plumbing: [...shared, 'plumbing'],
  delivery: [...shared, 'plumbing', 'delivery'],
  host: [...shared, 'plumbing', 'host'],
  'test-support': shared,
  context: [...shared, 'plumbing'],
  composition: [...platform, 'context'],
  demo: [...platform, 'context', 'composition'],
  routes: [...platform, 'context', 'composition', 'demo'],
  app: [...platform, 'context', 'composition', 'routes'],
  cli: [...platform, 'context', 'composition', 'demo'],
  e2e: [...platform, 'context', 'composition', 'demo', 'routes', 'test-support'],
  tool: platform,
  ui: ['kernel', 'cities'],
  web: ['kernel', 'content-links', 'ui'],
};

const boundaries = (allow = []) => ({
  '@nx/enforce-module-boundaries': [
    'error',
    {
      allow,
      depConstraints: Object.entries(mayImport).map(([source, targets]) => ({
        sourceTag: `type:${source}`,
        onlyDependOnLibsWithTags: targets.map((target) => `type:${target}`),
      })),
    },
  ],
});

/** Within a context, imports point inward: adapters, application, domain, kernel. */
const layer = (name, packages, outer) => ({
  files: [`libs/**/src/${name}/**/*.ts`],
  ignores: tests,
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(?!\\.|(${packages.join('|')})$)`,
            message: `The ${name} layer may import only ${packages.join(', ')}.`,
          },
          {
            regex: `^\\..*/((${outer.join('|')})/|[a-z-]+-context$|index$)`,
            message: `The ${name} layer may not import outward.`,
          },
        ],
      },
    ],
    'no-restricted-syntax': [
      'error',
      {
        selector:
          "NewExpression[callee.name='Date'][arguments.length=0], MemberExpression[object.name='Date'][property.name='now']",
        message: 'The time is an argument, or comes from the clock port.',
      },
      {
        selector: 'ImportExpression',
        message: 'A dynamic import would get round the layer rules.',
      },
    ],
  },
});

/** What starts a server, talks to one, or needs the generated database client. */
const needsServer = [
  '@tandian/(host|host/testing|loopback|embedded|database|redis)',
  '(node:)?(net|tls|http|https|child_process)',
  'pg',
  'ioredis',
];

const unitTests = {
  files: ['libs/**/*.spec.ts'],
  ignores: ['**/*.integration.spec.ts'],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(${needsServer.join('|')})$`,
            message: 'A test that needs a server is named *.integration.spec.ts.',
          },
        ],
      },
    ],
  },
};

export default defineConfig(
  { ignores: ['dist', 'coverage', '.nx', '.tandian', 'test-results', '**/generated'] },
  js.configs.recommended,
  { plugins: { '@nx': nx, tandian: { rules: { 'no-import-cycle': noImportCycle } } } },
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  {
    files: ['**/*.ts', '**/*.tsx'],
    extends: [typescript.configs.recommended],
    rules: {
      ...boundaries(),
      'tandian/no-import-cycle': 'error',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ['**/*.ts', '**/*.tsx'],
    ignores: tests,
    extends: [typescript.configs.recommendedTypeCheckedOnly],
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
      '@typescript-eslint/no-import-type-side-effects': 'error',
    },
  },
  {
    files: tests,
    ignores: ['**/*.mjs'],
    rules: boundaries(['@tandian/host/testing', '@tandian/loopback']),
  },
  // The command line runs the four apps in one process, and the tests look at their routes.
  {
    files: ['apps/cli/**/*.ts', 'apps/e2e/**/*.ts'],
    rules: boundaries([
      '@tandian/merchant-api',
      '@tandian/influencer-api',
      '@tandian/admin-api',
      '@tandian/worker',
    ]),
  },
  {
    files: ['apps/*-web/src/**', 'libs/ui/src/**'],
    extends: [reactHooks.configs.flat.recommended],
  },
  { files: ['apps/*-web/public/*.js'], languageOptions: { globals: globals.serviceworker } },
  layer(
    'domain',
    ['@tandian/kernel', '@tandian/cities', '@tandian/content-links'],
    ['application', 'adapters'],
  ),
  layer(
    'application',
    ['@tandian/kernel', '@tandian/content-links', '@tandian/contracts', 'zod', 'node:stream'],
    ['adapters'],
  ),
  unitTests,
  // The compiler does not read the tests, so lint has to find their missing imports.
  { files: tests, languageOptions: { globals: globals.jest }, rules: { 'no-undef': 'error' } },
  { files: ['apps/browser-e2e/**'], languageOptions: { globals: globals.browser } },
);
