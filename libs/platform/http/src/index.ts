export { NO_SAMPLE } from './examples';
export { HttpServer } from './http-server';
export * as input from './input';
export { parseInput } from './parse-input';
export { type FieldError, Unauthenticated } from './protocol-refusals';
export {
  type Api,
  type Caller,
  download,
  type Download,
  pageOf,
  returnsPage,
  type Roles,
  type Route,
  route,
  type Samples,
} from './route';
export { StreamedJson } from './streamed-json';
export type { WebClient } from './web-client';
