import { buildEverything, buildServers } from './steps.mjs';

if (process.argv.includes('--web')) buildEverything();
else buildServers();
