export { loadDemo } from './load-demo';
export { DEMO_PASSWORD, hasDemo, personas } from './personas';
