export const codesOf = (signals) => signals.map(({ code }) => code);

/** Has one word, 香烟. */
export const aWordList = (text) =>
  text.includes('香烟') ? [{ word: '香烟', topic: 'tobacco' }] : [];
