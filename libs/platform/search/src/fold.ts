import { HAN, plainestForm } from './chinese';

/** Letters, digits and emoji. Some apostrophes and invisible fillers count as letters in Unicode, but not here. */
const SIGNIFICANT =
  /(?![\u02b0-\u02ff\p{Default_Ignorable_Code_Point}])[\p{L}\p{N}\p{Extended_Pictographic}]/u;

/** Letters that Unicode does not take apart into a plain one and an accent. */
const PLAIN_LETTERS: Readonly<Record<string, string>> = {
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  đ: 'd',
  ð: 'd',
  ħ: 'h',
  ł: 'l',
  þ: 'th',
};

function foldCharacter(character: string): string {
  // Going through upper case also turns ß into ss, and a final ς into σ.
  const plain = character.normalize('NFKD').toUpperCase().toLowerCase();
  if (plain !== character) return fold(plain);
  if (HAN.test(character) && SIGNIFICANT.test(character)) return plainestForm(character);
  return SIGNIFICANT.test(character) ? (PLAIN_LETTERS[character] ?? character) : '';
}

/**
 * The form in which text is compared: without case, width, accents, spaces, punctuation and invisible
 * marks, and in simplified characters. Each character is folded by itself, so a part of a text folds to
 * a part of the folded text.
 */
export const fold = (text: string): string => Array.from(text, foldCharacter).join('');
