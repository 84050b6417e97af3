// Fails if a document in openapi/, or in the folder given, would break a client of its copy in
// released/. With --renew, and if none would, the documents become the released ones.
import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { fail, root } from '../workspace/steps.mjs';
import { breakingChanges } from './breaking-changes.mjs';

const { values, positionals } = parseArgs({
  options: { renew: { type: 'boolean' } },
  allowPositionals: true,
});
const [current = join(root, 'openapi')] = positionals;
const released = join(current, 'released');
const documentsIn = (folder) => readdirSync(folder).filter((name) => name.endsWith('.json'));

const breaks = documentsIn(released).flatMap((name) => {
  const [before, after] = [released, current].map((it) => readFileSync(join(it, name), 'utf8'));
  return before === after
    ? []
    : breakingChanges(JSON.parse(before), JSON.parse(after)).map((line) => `${name} ${line}`);
});
if (breaks.length > 0) fail(`These changes would break a client:\n${breaks.join('\n')}`);
if (values.renew)
  for (const name of documentsIn(current)) copyFileSync(join(current, name), join(released, name));
