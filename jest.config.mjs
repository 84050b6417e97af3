import './tools/jest/load-typescript.cjs';

const common = {
  // Jest's own runner loads and warms up the whole product again for each suite, which doubles the
  // work. This one keeps the modules of a worker, and so cannot mock them.
  runner: 'jest-light-runner',
  transform: {},
  setupFiles: ['./tools/jest/load-typescript.cjs'],
  setupFilesAfterEnv: ['./tools/jest/time-limits.cjs'],
  testMatch: ['**/*.spec.ts'],
};

export default {
  // One more than there are cores on a small machine, since a suite often waits for a server.
  maxWorkers: 3,
  testSequencer: './tools/jest/longest-first.cjs',
  projects: [
    {
      ...common,
      displayName: 'unit',
      roots: ['libs'],
      testPathIgnorePatterns: ['\\.integration\\.spec\\.ts$'],
    },
    // Jest starts the servers only when a suite of this project is among those to run.
    {
      ...common,
      displayName: 'integration',
      roots: ['apps', 'libs', 'tools'],
      testPathIgnorePatterns: ['<rootDir>/libs/.*(?<!\\.integration)\\.spec\\.ts$'],
      globalSetup: './apps/e2e/src/support/start-servers.ts',
      globalTeardown: './apps/e2e/src/support/stop-servers.ts',
    },
  ],
};
