// Measures what docs/input.md quotes, on a throw-away database. Memory is read from /proc: Linux only.
//
//   node tools/input/measure.mjs [parsers] [import] [exports]
import { createRequire } from 'node:module';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { buildServers, root } from '../workspace/steps.mjs';
import { measureParsers } from './parsers.mjs';
import { measureExports, measureImport, withSandbox } from './spreadsheets.mjs';

const wanted = (part) => process.argv.length === 2 || process.argv.includes(part);

buildServers();
const outfile = join(root, 'node_modules', '.cache', 'tandian', 'input-measure.cjs');
await build({
  stdin: {
    resolveDir: root,
    contents: `
      export { ContentLink, Money, parseDegrees, PhoneNumber, Refusal } from '@tandian/kernel';
      export { Email, parseFollowerCount } from '@tandian/account';
      export { LicenceNumber } from '@tandian/store';
      export { readRecords } from '@tandian/platform';
      export { startPostgres } from '@tandian/embedded';`,
  },
  tsconfig: join(root, 'tsconfig.base.json'),
  outfile,
  bundle: true,
  packages: 'external',
  platform: 'node',
});
const tandian = createRequire(import.meta.url)(outfile);

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
if (wanted('parsers')) await measureParsers(tandian);
if (wanted('exports')) await withSandbox(tandian, measureExports);
if (wanted('import')) await withSandbox(tandian, measureImport);
