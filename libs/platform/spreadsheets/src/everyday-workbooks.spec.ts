import { Refusal } from '@tandian/kernel';
import iconv from 'iconv-lite';
import { MAX_UNPACKED_BYTES } from './sheet';
import { partsOf, recordsOrRefusal, sheetXml, zipOf } from './testing/workbooks';

const HEADER = ['门店名称', '电话', '坐标系'];
const [FIRST, SECOND] = [
  ['东店', '101', 'bd09'],
  ['西店', '102', 'bd09'],
];
const LIST = [HEADER, FIRST, SECOND];
const STORES = ['东店 101 bd09', '西店 102 bd09'];

/** A line for each row that was read and for each faulty cell, or why the file was refused. */
async function read(file) {
  const outcome = await recordsOrRefusal(Buffer.from(await file));
  if (outcome instanceof Refusal) return `${outcome.code}: ${outcome.explanation.en}`;
  return [
    ...outcome.read.map(({ value }) => Object.values(value).join(' ')),
    ...outcome.refused.flatMap(({ row, errors }) =>
      errors.map(({ column, code }) => `${column}${row} ${code}`),
    ),
  ];
}
const workbook = (rows, merges, options) => zipOf(partsOf([sheetXml(rows, merges)], options));
const csv = (rows) => rows.map((row) => row.join()).join('\n');
const far = (row, cell) => Object.assign([...row], { 300: cell });

describe('a merged value', () => {
  // prettier-ignore
  it.each([
    ['down a column', [FIRST, ['西店', '102']], ['C2:C3'], STORES],
    ['down to the end of the sheet', [FIRST, ['西店', '102']], ['$C$2:$C$1048576'], STORES],
    ['over a value that it hides', [FIRST, ['西店', '102', 'gcj02']], ['C2:C3'], STORES],
    ['across an empty row', [FIRST, [], ['西店', '102']], ['C2:C4'], STORES],
    ['over two rows for each store', [FIRST, [], SECOND, []], ['A2:A3', 'B2:B3', 'C2:C3', 'A4:A5', 'B4:B5', 'C4:C5'], STORES],
    ['in a block', [['东店', '101'], ['西店']], ['B2:C3'], ['东店 101 101', '西店 101 101']],
    ['in groups, and no further', [FIRST, ['西店', '102'], ['南店', '103'], ['北店', '104', 'gps'], ['中店', '105']], ['C5:C6', 'C2:C3'], [...STORES, '南店 103 none', '北店 104 gps', '中店 105 gps']],
  ])('fills its range %s', async (_how, rows, merges, expected) => {
    expect(await read(workbook([HEADER, ...rows], merges))).toEqual(expected);
  });

  it('in a title or a heading stays out of the rows', async () => {
    const rows = [
      ['清单'],
      [...HEADER, '', '店长'],
      ['', '', '', '', '姓名', '工号'],
      ['东店', '101'],
    ];
    expect(await read(workbook(rows, ['A1:C1', 'A2:A3', 'B2:B3', 'C2:D3']))).toEqual([
      '东店 101 none',
    ]);
  });
});

describe('a cell', () => {
  it.each([
    ['inline text after a value', ' t="inlineStr"><v>1988</v><is><t>1988</t></is>'],
    ['inline text before a value', ' t="inlineStr"><is><t>1988</t></is><v>0</v>'],
    ['inline text of no type', '><v>0</v><is><r><t>19</t></r><r><t>88</t></r></is>'],
    ['a value that is called inline text', ' t="inlineStr"><v>1988</v>'],
    ['a guide in a shared string', ' t="s"><v>0</v>'],
    ['a guide in inline text', ' t="inlineStr"><is><t>1988</t><rPh><r><t>イチ</t></r></rPh></is>'],
  ])('with %s is read as it is shown', async (_what, cell) => {
    const strings = '<si><r><t>1988</t></r><rPh><r><t>イチ</t></r></rPh></si>';
    expect(await read(workbook([HEADER, [cell, '101']], [], { strings }))).toEqual([
      '1988 101 none',
    ]);
  });

  describe.each([
    ['><v>NaN</v>', 'ruined_value'],
    ['><v>-INF</v>', 'ruined_value'],
    ['><v>1e999</v>', 'ruined_value'],
    [' t="s"><v>99</v>', 'ruined_value'],
    ['a\x07b', 'invalid_character'],
    ['a&#x1B;b', 'invalid_character'],
    [' t="e"><v>#GETTING_DATA</v>', 'formula_error'],
    ['><f>C2</f><v/>', 'formula_error'],
  ])('such as %j', (cell, code) => {
    it('does no harm where nobody reads it', async () => {
      expect(await read(workbook([[cell], [...HEADER, '备注'], [...FIRST, cell], SECOND]))).toEqual(
        STORES,
      );
    });

    it('refuses only its row where it is read', async () => {
      expect(await read(workbook([HEADER, FIRST, SECOND.with(2, cell)]))).toEqual([
        STORES[0],
        `C3 ${code}`,
      ]);
    });
  });

  it('with bytes that are no UTF-8 refuses only a row that needs it', async () => {
    const xml = Buffer.from(sheetXml([HEADER, [...FIRST, '~'], SECOND.with(2, '~')]));
    const garbled = xml.map((byte) => (byte === 0x7e ? 0xff : byte));
    expect(await read(zipOf(partsOf([garbled])))).toEqual([STORES[0], 'C3 garbled_text']);
  });

  it('far to the right is passed over, unless it is a heading', async () => {
    expect(await read(workbook(LIST.map((row) => far(row, 'x'))))).toEqual(STORES);
    expect(await read(workbook([far(HEADER.slice(0, 2), '坐标系'), FIRST]))).toMatch(/256 columns/);
  });
});

describe('an unrelated sheet', () => {
  it.each([
    ['wide', () => sheetXml([Array(400).fill('1')])],
    ['odd', () => sheetXml([['><v>NaN</v>', ' t="s"><v>9</v>']])],
    ['blank for long', () => sheetXml(Array(21_000).fill([' ']))],
    ['huge', () => sheetXml(Array(2000).fill(['1'])) + ' '.repeat(MAX_UNPACKED_BYTES)],
  ])('that is %s is passed over, before or after the list', async (_how, xml) => {
    expect(await read(zipOf(partsOf([xml(), sheetXml(LIST), xml()])))).toEqual(STORES);
  });
});

describe("another writer's workbook", () => {
  const parts = partsOf([sheetXml(LIST)]);
  const changed = (path, change) => zipOf({ ...parts, [path]: change(parts[path]) });
  const declared = (encoding) => (xml) =>
    iconv.encode(`<?xml version="1.0" encoding="${encoding}"?>${xml}`, encoding);
  const withNames = async (from, to) =>
    Buffer.from(
      (await zipOf({ ...parts, '#notes': '' })).toString('latin1').replaceAll(from, to),
      'latin1',
    );

  // prettier-ignore
  it.each([
    ['a sheet whose state is "show"', () => changed('xl/workbook.xml', (xml) => xml.replace('<sheet ', '<sheet state="show" '))],
    ['a sheet whose state is empty', () => changed('xl/workbook.xml', (xml) => xml.replace('<sheet ', '<sheet state="" '))],
    ['its parts at the root', () => workbook(LIST, [], { folder: '' })],
    ['its main part under another name', () => workbook(LIST, [], { folder: 'a/b/', main: 'book2.xml' })],
    ['an escaped path', () => changed('xl/_rels/workbook.xml.rels', (xml) => xml.replace('sheet0', 'sheet%30'))],
    ['a path of Windows', () => changed('xl/_rels/workbook.xml.rels', (xml) => xml.replace('sheet0', '\\xl\\sheet0'))],
    ['a name that begins with a slash', () => withNames('#notes', '/notes')],
    ['backslashes in its names', () => withNames('xl/sheet0', 'xl\\sheet0')],
    ['XML in UTF-16', () => changed('xl/sheet0.xml', declared('UTF-16'))],
    ['XML in GBK', () => changed('xl/sheet0.xml', declared('GBK'))],
    ['a line before its XML', () => changed('xl/sheet0.xml', (xml) => `\n<?xml version="1.0"?>${xml}`)],
    ['references in lower case, with a gap', () => zipOf(partsOf([sheetXml([['x', ...HEADER], ['', ...FIRST], ['', ...SECOND]]).replace(/r="[A-Z]/g, (it) => it.toLowerCase())]))],
  ])('is read with %s', async (_what, file) => {
    expect(await read(file())).toEqual(STORES);
  });
});

describe.each([
  ['a workbook', workbook],
  ['CSV', csv],
])('a header in %s', (_format, fileOf) => {
  // prettier-ignore
  it.each([
    ['in traditional characters', [['門店名稱', '電話', '坐標系']]],
    ['with groups above some headings', [['门店名称', '联系与位置', ''], ['', '电话', '坐标系']]],
    ['whose group is itself a heading', [['门店', '', '坐标系'], ['名称', '电话', '']]],
    ['whose optional heading is below', [['门店名称', '电话', '其他'], ['', '', '坐标系']]],
    ['of three rows under a title', [['清单'], ['门店名称', '其他', ''], ['', '电话', '位置'], ['', '', '坐标系']]],
    ['in two languages', [HEADER, ['Name', 'Phone', 'System']]],
  ])('is read %s', async (_how, header) => {
    expect(await read(fileOf([...header, FIRST, SECOND]))).toEqual(STORES);
  });

  it('is read where a group has the name of one of its columns', async () => {
    const rows = [
      ['门店', '', '电话'],
      ['品牌', '名称', ''],
      ['青禾', '东店', '101'],
    ];
    expect(await read(fileOf(rows))).toEqual(['东店 101 none']);
  });

  it('does not take in a store whose name is a heading', async () => {
    expect(await read(fileOf([HEADER, ['门店', '101']]))).toEqual(['门店 101 none']);
  });
});

it.each([
  [
    'ODS',
    () =>
      zipOf({ mimetype: 'application/vnd.oasis.opendocument.spreadsheet', 'content.xml': '<a/>' }),
  ],
  ['XLSB', () => zipOf(partsOf([], { main: 'workbook.bin' }))],
  ['Numbers', () => zipOf({ 'Index/Document.iwa': '' })],
  ['HTML/XML', () => '<html><table><tr><td>门店名称</td></tr></table></html>'],
  ['HTML/XML', () => '\uFEFF<?xml version="1.0"?>\n<office:document/>'],
])('a file in %s is refused by that name', async (format, file) => {
  expect(await read(file())).toMatch(new RegExp(`^unreadable_file: .*${format}`));
});
