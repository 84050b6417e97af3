// npm's `prepare` script: builds what `npm pack`, or an install from Git, puts in the package.
import { buildEverything } from './steps.mjs';

// npm also runs it after `npm ci`, whose callers build what they need by themselves.
if (process.env.npm_command !== 'ci') buildEverything();
