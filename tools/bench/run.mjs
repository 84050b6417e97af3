// npm run bench [-- part…]. Bundles the benchmark, which is TypeScript, and runs it.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { buildServers, root } from '../workspace/steps.mjs';

buildServers();
const { build } = await import('esbuild');
const outdir = join(root, 'node_modules', '.cache', 'tandian-bench');
await build({
  absWorkingDir: root,
  entryPoints: ['tools/bench/main.ts', 'tools/bench/bare-express.ts'],
  outdir,
  tsconfig: 'tsconfig.base.json',
  bundle: true,
  packages: 'external',
  platform: 'node',
  logLevel: 'warning',
});
createRequire(import.meta.url)(join(outdir, 'main.js'));
