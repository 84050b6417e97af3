export * from './data-directory';
export * from './postgres';
export * from './redis';
export { type EmbeddedServer, freePort } from './server-process';
