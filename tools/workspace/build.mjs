// Bundles the apps into dist/. With names, only those.
import { build } from 'esbuild';
import { root } from './steps.mjs';

const servers = ['cli', 'merchant-api', 'influencer-api', 'admin-api', 'worker'];
const names = process.argv.length > 2 ? process.argv.slice(2) : servers;

await build({
  absWorkingDir: root,
  entryPoints: Object.fromEntries(names.map((name) => [name, `apps/${name}/src/main.ts`])),
  outdir: 'dist',
  tsconfig: 'tsconfig.base.json',
  bundle: true,
  packages: 'external',
  platform: 'node',
  target: 'node20.19',
  format: 'cjs',
  banner: { js: '#!/usr/bin/env node' },
  logLevel: 'warning',
});
