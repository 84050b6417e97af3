// Writes each API's OpenAPI document, the types that the web clients take from it, and the
// published events' schemas.
// With --check it writes nothing, and fails if what is committed is out of date.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import openapiTypes, { astToString } from 'openapi-typescript';
import { startScratchSandbox } from '../workspace/scratch-sandbox.mjs';
import { buildServers, fail, root, webClients } from '../workspace/steps.mjs';
import { describeEvents } from './describe-events.mjs';

async function fetchDocuments() {
  const { url, stop } = await startScratchSandbox();
  const read = async (name) => (await fetch(`${url}/api/${name}/v1/openapi.json`)).json();
  return Promise.all(webClients.map(async (name) => [name, await read(name)])).finally(stop);
}

/** Every refusal has the same shape, which the clients know, so the types leave them out. */
const withoutRefusals = (document) =>
  JSON.parse(JSON.stringify(document, (key, value) => (/^[45]\d\d$/.test(key) ? undefined : value)));

const toJson = (value) => `${JSON.stringify(value, null, 2)}\n`;

buildServers();
const files = new Map([['openapi/events.json', toJson(await describeEvents())]]);
for (const [name, document] of await fetchDocuments()) {
  const types = await openapiTypes(withoutRefusals(document), { defaultNonNullable: false });
  files.set(`openapi/${name}.json`, toJson(document));
  files.set(
    `libs/ui/src/api/generated/${name}.ts`,
    `// Written by \`npm run openapi\`.\n${astToString(types)}`,
  );
}

const stale = [...files].filter(
  ([path, text]) => !existsSync(join(root, path)) || readFileSync(join(root, path), 'utf8') !== text,
);
if (process.argv.includes('--check') && stale.length > 0)
  fail(`Out of date: ${stale.map(([path]) => path).join(', ')}. Run \`npm run openapi\`.`);
for (const [path, text] of stale) {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), text);
  console.log(`Wrote ${path}`);
}
