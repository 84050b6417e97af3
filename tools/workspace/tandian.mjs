// The `tandian` command from a clone. It runs in this process, so that signals reach it directly.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { buildWebClients, prepare, root } from './steps.mjs';

prepare();
buildWebClients();
createRequire(import.meta.url)(join(root, 'dist', 'cli.js'));
