import { Refusal } from '@tandian/kernel';
import { itSurvivesFuzzing, mangled } from '@tandian/kernel/testing';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { authorNameIn, otherAuthorInLinks } from './authors';
import { ContentLink } from './content-link';

const { cases } = JSON.parse(readFileSync(`${__dirname}/fixtures/pasted-links.json`, 'utf8'));
const inputs = cases.map(({ input }) => input);
const pieces = [...new Set(inputs.flatMap((input) => input.split(/(?=[/?&#=:.])/)))];

const noise = fc.oneof(
  fc.constantFrom(...pieces),
  fc.constantFrom(...'%/?#&=:@.\\ 0A', '\uD800', '\0', '%00', '%E4', '\u202E', 'xn--', '。'),
  fc.string({ unit: 'binary' }),
  fc.tuple(fc.constantFrom(...'9a/.=%-【'), fc.nat(500)).map(([unit, count]) => unit.repeat(count)),
);
const pasted = mangled(inputs, noise, 150);

function linkOrRefusal(text) {
  try {
    return ContentLink.find(text);
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

itSurvivesFuzzing(
  'a mangled link is refused by name, or reads the same again and answers all that is asked of it',
  3000,
  fc.asyncProperty(pasted, async (text) => {
    expect(authorNameIn(text) ?? '').toEqual(expect.any(String));
    const link = linkOrRefusal(text);
    if (link instanceof Refusal)
      return void expect(link.code).toMatch(/^(no_link|unrecognised_link|several_links)$/);
    expect(ContentLink.at(new URL(link.url))).toEqual(link);
    expect(link.knownKeys[0]).toBe(link.key);
    expect(link.key).toMatch(/^[!-~]{1,500}$/);
    expect(link.postedAt?.getTime()).not.toBeNaN();
    expect(otherAuthorInLinks(link, text, link.url) ?? '').toEqual(expect.any(String));
  }),
);
