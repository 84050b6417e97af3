import './tools/jest/load-typescript.cjs';

export default {
  roots: ['apps', 'libs', 'tools'],
  testMatch: ['**/*.spec.ts'],
  // Jest's own runner loads and warms up the whole product again for each suite, which doubles the
  // work. This one keeps the modules of a worker, and so cannot mock them.
  runner: 'jest-light-runner',
  transform: {},
  setupFiles: ['./tools/jest/load-typescript.cjs'],
  setupFilesAfterEnv: ['./tools/jest/time-limits.cjs'],
  globalSetup: './apps/e2e/src/support/start-servers.ts',
  globalTeardown: './apps/e2e/src/support/stop-servers.ts',
  maxWorkers: 2,
};
