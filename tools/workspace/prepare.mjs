import { prepare } from './steps.mjs';

prepare();
