export { type Context, type PlatformFor, wire, type Wired } from './context';
