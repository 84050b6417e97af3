import { Refusal } from '@tandian/kernel';
import { itSurvivesFuzzing, mangled } from '@tandian/kernel/testing';
import fc from 'fast-check';
import { inBaiduMetres, pairs, pins, refused, viewCentres } from '../../testing/pasted-locations';
import { pastedLocationRefusals, readPastedLocation } from './pasted-location';

const inputs = [...pins, ...viewCentres, ...pairs, ...refused]
  .map(([text]) => text)
  .concat(inBaiduMetres);
const pieces = [...new Set(inputs.flatMap((input) => input.split(/(?=[/?&#=:,!@ ])/)))];

const noise = fc.oneof(
  fc.constantFrom(...pieces, ...inputs),
  fc.constantFrom(...'%/?#&=:@.,-\\ \n09°′NW', '\uD800', '\0', '%00', '%E4', '%25', '\u202E', '。'),
  fc.string({ unit: 'binary' }),
  fc.double().map(String),
  fc.integer({ min: -99_999_999, max: 99_999_999 }).map(String),
  fc
    .tuple(fc.constantFrom(...'9a/.=%-, N', 'a.', '1.111 ', 'a.cn/ '), fc.nat(1500))
    .map(([unit, count]) => unit.repeat(count)),
);
const pasted = mangled(inputs, noise, 110);

function readingOrRefusal(text) {
  try {
    return readPastedLocation(text);
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

itSurvivesFuzzing(
  'a mangled map link is refused by name, or gives a place on earth that reads the same again',
  3000,
  fc.asyncProperty(pasted, async (text) => {
    const reading = readingOrRefusal(text);
    if (reading instanceof Refusal)
      return void expect(pastedLocationRefusals.map(({ code }) => code)).toContain(reading.code);
    const { lat, lng, system } = reading.location;
    expect(Math.abs(lat)).toBeLessThanOrEqual(90);
    expect(Math.abs(lng)).toBeLessThanOrEqual(180);
    const written = `${system} lng ${lng.toFixed(6)} lat ${lat.toFixed(6)}`;
    expect(readPastedLocation(written).location).toEqual(reading.location);
  }),
);
