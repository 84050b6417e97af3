// Jest orders suites by their last durations. A fresh clone has none, and goes by the size of the
// files, so that a long suite may start last and leave a core idle.
const { default: Sequencer } = require('@jest/test-sequencer');
const { basename } = require('node:path');

const LONGEST = ['random-play', 'command-line', 'outages', 'claims', 'main-path', 'own-rules'];

function rankOf({ path }) {
  const rank = LONGEST.indexOf(basename(path, '.spec.ts'));
  return rank < 0 ? LONGEST.length : rank;
}

module.exports = class LongestFirst extends Sequencer {
  async sort(suites) {
    return (await super.sort(suites)).toSorted((one, other) => rankOf(one) - rankOf(other));
  }
};
