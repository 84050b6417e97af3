import { refusedWith } from '@tandian/kernel/testing';
import { contrastOf, DANGER_COLOUR, DEFAULT_COLOUR, paletteOf, parseColour } from './colour';

const refusalOf = (colour) => refusedWith(() => parseColour(colour));

describe('a colour', () => {
  it.each([DEFAULT_COLOUR, '#07c160', '#1677ff', '#7c3aed', '#c026d3', '#f59e0b', '#000000'])(
    'may be %s',
    (colour) => expect(parseColour(colour.toUpperCase())).toBe(colour),
  );

  it.each(['red', '#fff', '1f5aa6', '#1f5aa6;x', '#1f5aa6\n'])('is not written as %j', (typed) =>
    expect(refusalOf(typed)).toBe('not_a_colour'),
  );

  it.each(['#ffffff', '#ffd100', '#a5f3fc'])('is too pale as %s', (colour) =>
    expect(refusalOf(colour)).toBe('colour_too_pale'),
  );

  it.each([DANGER_COLOUR, '#ff0000', '#c2410c', '#7f1d1d', '#e11d48'])(
    'is too like danger as %s',
    (colour) => expect(refusalOf(colour)).toBe('colour_like_danger'),
  );

  it('is judged as it will be shown, and a bright orange darkens into a red', () => {
    expect(refusalOf('#ff6a00')).toBe('colour_like_danger');
  });
});

describe('a palette', () => {
  it('measures contrast as WCAG does', () => {
    expect(contrastOf('#000000', '#ffffff')).toBeCloseTo(21);
    expect(contrastOf('#ffffff', '#767676')).toBeCloseTo(4.54, 2);
  });

  it('keeps a colour that is readable as it is', () => {
    expect(paletteOf(DEFAULT_COLOUR).primary).toBe(DEFAULT_COLOUR);
  });

  it('is readable on white, on paper and on its tint, whatever the colour', () => {
    const steps = ['00', '33', '66', '99', 'cc', 'ff'];
    const colours = steps.flatMap((r) => steps.flatMap((g) => steps.map((b) => `#${r}${g}${b}`)));
    const unreadable = colours.filter((colour) => {
      const { primary, strong, tint } = paletteOf(colour);
      return [primary, strong].some((text) =>
        ['#ffffff', '#faf6f1', tint].some((background) => contrastOf(text, background) < 4.5),
      );
    });
    expect(unreadable).toEqual([]);
  });
});
