// The `tandian` command from a clone. It runs in this process, so that signals reach it directly.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { buildEverything, root } from './steps.mjs';

buildEverything();
createRequire(import.meta.url)(join(root, 'dist', 'cli.js'));
