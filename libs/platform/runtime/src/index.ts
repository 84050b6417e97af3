export { type Cipher, createCipher } from './cipher';
export { lazy } from './lazy';
export { Lifetime, type Process, runProcess } from './lifetime';
export { createLogger, type Logger } from './logger';
export { Metrics } from './metrics';
export { asOperation, currentOperation, type Operation } from './operation';
export { packageRoot, packageVersion } from './package-root';
export { repeat, type Running } from './repeat';
export { withTimeLimit } from './time-limit';
