import { webClients } from '../workspace/steps.mjs';
import { redocly } from './redocly.mjs';

redocly('lint', '--format', 'stylish', ...webClients.map((name) => `openapi/${name}.json`));
