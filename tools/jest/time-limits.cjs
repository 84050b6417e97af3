// The light runner has no time limits, so a test that hangs would hold up the run for ever.
const { addEventHandler } = require('jest-circus');

/** Only a limit for a test that hangs. Speed is the benchmark's business. */
const DEFAULT_LIMIT_MS = 180_000;

function limit(step) {
  const { fn, timeout = DEFAULT_LIMIT_MS } = step;
  step.fn = () => {
    let timer;
    const hung = new Promise((_resolve, reject) => {
      timer = setTimeout(() => reject(new Error(`Still running after ${timeout} ms.`)), timeout);
    });
    return Promise.race([Promise.resolve().then(fn), hung]).finally(() => clearTimeout(timer));
  };
}

addEventHandler(({ name }, { currentDescribeBlock: block }) => {
  if (name === 'add_test') limit(block.children.at(-1));
  if (name === 'add_hook') limit(block.hooks.at(-1));
});
