/** The runner imports each suite. This hands it on to `require`, which knows TypeScript. */
export const load = (url, context, next) =>
  new URL(url).pathname.endsWith('.ts')
    ? { format: 'commonjs', shortCircuit: true }
    : next(url, context);
