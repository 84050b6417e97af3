import fc from 'fast-check';

/** One of the texts, with a little cut out and some noise put in, up to four times and no further in than `reach`. */
export const mangled = (texts, noise, reach) =>
  fc
    .tuple(
      fc.constantFrom(...texts),
      fc.array(fc.tuple(fc.nat(reach), fc.nat(12), noise), { maxLength: 4 }),
    )
    .map(([input, edits]) =>
      edits.reduce(
        (text, [at, cut, added]) => text.slice(0, at) + added + text.slice(at + cut),
        input,
      ),
    );

/** For a file, whose length is not known beforehand: a place beyond its end counts on from its start. */
export const edited = (text, edits) =>
  edits.reduce((before, [place, cut, added]) => {
    const at = place % (before.length + 1);
    return before.slice(0, at) + added + before.slice(at + cut);
  }, text);

export function damaged(bytes, changes) {
  for (const [place, byte] of changes) bytes[place % bytes.length] = byte;
  return bytes;
}
