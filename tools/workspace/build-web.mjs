// Bundles the web clients into dist/web/. With names, only those.
import { build } from 'vite';
import { webClients } from './steps.mjs';
import { webClient } from './web-client.mjs';

for (const name of process.argv.length > 2 ? process.argv.slice(2) : webClients)
  await build({ ...webClient(name), configFile: false, logLevel: 'warn' });
