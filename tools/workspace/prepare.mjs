import { buildWebClients, prepare } from './steps.mjs';

prepare();
if (process.argv.includes('--web')) buildWebClients();
