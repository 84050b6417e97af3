import { Refusal } from '@tandian/kernel';
import { damaged, edited, itSurvivesFuzzing } from '@tandian/kernel/testing';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { partsOf, recordsOrRefusal, sheetXml, zipOf } from './testing/workbooks';

async function expectRecordsOrNamedRefusal(bytes) {
  const outcome = await recordsOrRefusal(bytes);
  if (outcome instanceof Refusal)
    return expect(outcome.code).toMatch(/^(unreadable_file|missing_columns|file_too_large)$/);
  const errors = outcome.refused.flatMap((row) => row.errors);
  expect(outcome.read.length + errors.length).toBeGreaterThan(0);
  expect(errors.filter(({ code, message }) => !code || !message.en || !message.zh)).toEqual([]);
}

/** Changes to a text: each cuts a little out at some place, and puts one of the pieces there. */
const editsWith = (pieces) =>
  fc.array(
    fc.tuple(
      fc.nat(9999),
      fc.nat(8),
      fc.oneof(fc.constantFrom(...pieces), fc.string({ unit: 'binary', maxLength: 3 })),
    ),
    { maxLength: 3 },
  );

/** Most files are left whole, so that reading gets beyond the first checks. */
const damage = fc.oneof(
  { weight: 3, arbitrary: fc.constant([]) },
  { weight: 1, arbitrary: fc.array(fc.tuple(fc.nat(9999), fc.nat(255)), { maxLength: 4 }) },
);

const words = ['', '', '门店名称', '電話', '坐标系', 'Name', '东店', '101', ' ', '#N/A', '1E+17'];
const gridOf = (cell) =>
  fc
    .tuple(...[2, 4].map((maxLength) => fc.array(fc.array(cell, { maxLength: 4 }), { maxLength })))
    .map(([above, below]) => [...above, ['门店名称', '电话', '坐标系'], ...below, ['西店', '102']]);

const typedCell = fc
  .tuple(
    fc.constantFrom('s', 'n', 'b', 'd', 'e', 'str', 'inlineStr', '__proto__'),
    fc.constantFrom('0', '1', '-1', 'length'),
    fc.constantFrom('', '<f>A1</f>', '<is><t>a</t></is>', '<c/>', '<row/>'),
    fc.constantFrom('', ' ', '0', '-1', '0.5', '1e999', 'NaN', 'length', '_xD800_', '_x0000_'),
  )
  .map(([type, style, more, value]) => ` t="${type}" s="${style}">${more}<v>${value}</v>`);
const reference = fc.stringMatching(/^(A|B|C|c|XFD|ZZZ|)(0|1|2|3|4|5|9999999|)$/);
const sheet = fc
  .tuple(
    gridOf(fc.oneof(fc.constantFrom(...words), typedCell)),
    fc.array(fc.tuple(reference, reference)),
  )
  .map(([rows, merges]) =>
    sheetXml(
      rows,
      merges.map((ends) => ends.join(':')),
    ),
  );

itSurvivesFuzzing(
  'a mangled workbook gives records or a named refusal',
  300,
  fc.asyncProperty(
    fc.array(sheet, { minLength: 1, maxLength: 2, size: 'xsmall' }),
    fc.nat(11),
    editsWith([
      ...'<>"&/%\\9',
      '../',
      '&#0;',
      '<![CDATA[',
      '<!DOCTYPE a [<!ENTITY b "c">]>',
      ' r="0"',
    ]),
    damage,
    async (sheets, which, edits, changes) => {
      const parts = partsOf(sheets, { strings: '<si><t>东店</t></si>' });
      const path = Object.keys(parts)[which];
      if (path) parts[path] = edited(parts[path], edits);
      await expectRecordsOrNamedRefusal(damaged(await zipOf(parts), changes));
    },
  ),
);

itSurvivesFuzzing(
  'mangled delimited text gives records or a named refusal',
  500,
  fc.asyncProperty(
    gridOf(fc.constantFrom(...words, '"a,\n""b"', '="1"')),
    fc.constantFrom(...',;\t|'),
    editsWith([...'",;\t|\r\n\0\x1a\uFEFF', ','.repeat(300), 'a'.repeat(3000)]),
    fc.constantFrom('utf8', 'utf8', 'utf16', 'utf16be', 'gb18030', 'big5'),
    damage,
    (rows, separator, edits, encoding, changes) => {
      const text = edited(rows.map((row) => row.join(separator)).join('\n'), edits);
      return expectRecordsOrNamedRefusal(damaged(iconv.encode(text, encoding), changes));
    },
  ),
);
