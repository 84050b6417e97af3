import { Refusal } from '@tandian/kernel';
import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { once } from 'node:events';
import { buffer } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { ZipFile } from 'yazl';
import { z } from 'zod';
import { exportList } from './export-list';
import { readRecords } from './read-records';
import { readTable } from './read-table';
import { readWorkbook } from './read-workbook';
import { MAX_UNPACKED_BYTES } from './sheet';
import { writeCsv } from './write-csv';
import { writeWorkbook } from './write-workbook';

const seeded = { seed: 6, numRuns: 200 };
const columns = {
  name: { title: { en: 'Name', zh: '名称' }, schema: z.string() },
  code: { title: { en: 'Code', zh: '编号' }, schema: z.string(), isIdentifier: true },
};

async function* batchOf(rows) {
  yield rows.map((row) => row.map((text) => ({ type: 'text', text })));
}

async function textsOf(sheet) {
  const rows = [];
  for await (const { cells } of sheet) rows.push(cells.map(({ text }) => text));
  return rows;
}

const read = (bytes) =>
  readRecords(bytes, columns, (fields) => fields).catch((error) => {
    if (error instanceof Refusal) return error.code;
    throw error;
  });

/** A workbook from the XML of its one sheet's rows. */
function workbookOf(rows, { strings = '', compress = true } = {}) {
  const archive = new ZipFile();
  const parts = {
    'xl/workbook.xml': '<workbook><sheet r:id="a"/><sheet r:id="a" state="hidden"/></workbook>',
    'xl/_rels/workbook.xml.rels':
      '<r><r Id="a" Type="x/worksheet" Target="/xl/one.xml"/><r Id="b" Type="x/sharedStrings" Target="s.xml"/></r>',
    'xl/s.xml': `<sst><si><t>Name</t></si><si><t>Code</t></si>${strings}</sst>`,
    'xl/one.xml': `<x:sheetData><x:row><x:c t="s"><x:v>0</x:v></x:c><x:c t="s"><x:v>1</x:v></x:c></x:row>${rows}</x:sheetData>`,
  };
  for (const [path, xml] of Object.entries(parts))
    archive.addBuffer(Buffer.from(xml), path, { compress });
  archive.end();
  return buffer(archive.outputStream);
}

describe('reading a workbook', () => {
  it('joins runs of rich text, leaves out pronunciation, and takes what formulas gave', async () => {
    const strings = '<si><r><t>巷口</t></r><r><t>面馆</t></r><rPh><t>xiang</t></rPh></si>';
    const rows =
      '<row r="7"><c r="A7" t="s"><v>2</v></c><c r="B7"><f>1+1</f><v>1.3800138E10</v></c></row>';
    expect((await read(await workbookOf(rows, { strings }))).read).toEqual([
      { row: 7, value: { name: '巷口面馆', code: '13800138000' } },
    ]);
  });

  it('refuses a small file that unpacks to a huge one, also when it lies about that', async () => {
    const bytes = await workbookOf(' '.repeat(MAX_UNPACKED_BYTES));
    expect(bytes.length).toBeLessThan(100_000);
    expect(await read(bytes)).toBe('file_too_large');

    bytes.writeUInt32LE(1000, bytes.lastIndexOf('PK\x01\x02') + 24);
    expect(await read(bytes)).toBe('unreadable_file');
  });

  it('refuses one whose content no longer fits its checksum', async () => {
    const bytes = await workbookOf('<row><c><v>1</v></c><c><v>13800138000</v></c></row>', {
      compress: false,
    });
    bytes.write('9', bytes.indexOf('13800138000') + 2);
    expect(await read(bytes)).toBe('unreadable_file');
  });

  it('expands no entity', async () => {
    expect(await read(await workbookOf('<row><c t="str"><v>&laughs;</v></c></row>'))).toBe(
      'unreadable_file',
    );
  });
});

describe('any file', () => {
  const expectRecordsOrRefusal = async (bytes) => {
    const outcome = await read(bytes);
    if (typeof outcome === 'string') expect(outcome).toMatch(/^(unreadable_file|missing_columns)$/);
    else expect(outcome.read.length + outcome.refused.length).toBeGreaterThan(0);
  };

  it('of bytes gives records or a refusal', () =>
    fc.assert(
      fc.asyncProperty(
        fc.constantFrom('', 'Name,Code\n', 'name\tcode\r', '\xFF\xFE', 'PK\x03\x04'),
        fc.oneof(
          fc.uint8Array({ maxLength: 60 }),
          fc.string({ unit: fc.constantFrom(...'a1,"\t \r\n=\0'), maxLength: 30 }),
        ),
        (start, rest) =>
          expectRecordsOrRefusal(Buffer.concat([Buffer.from(start, 'latin1'), Buffer.from(rest)])),
      ),
      { ...seeded, numRuns: 1000 },
    ));

  it('that is a workbook with a byte changed gives the same records or a refusal', async () => {
    const whole = await workbookOf('<row><c t="str"><v>a</v></c><c><v>1</v></c></row>');
    const expected = await read(whole);
    await fc.assert(
      fc.asyncProperty(fc.nat(whole.length - 1), fc.nat(255), async (at, byte) => {
        const outcome = await read(Buffer.from(whole).fill(byte, at, at + 1));
        if (typeof outcome === 'string')
          expect(outcome).toMatch(/^(unreadable_file|missing_columns|file_too_large)$/);
        else expect(outcome).toEqual(expected);
      }),
      seeded,
    );
  });

  it('that is a workbook of odd cells gives records or a refusal', () => {
    const cell = fc
      .tuple(
        fc.constantFrom('A2', 'B9', 'XFD1', '', '7'),
        fc.constantFrom('s', 'n', 'b', 'd', 'e', 'inlineStr', '?'),
        fc.constantFrom('', '0', '-1', '99', '1e999', 'x', '_xD800_', '_x0000_'),
      )
      .map(
        ([reference, type, value]) => `<c r="${reference}" t="${type}" s="9"><v>${value}</v></c>`,
      );
    return fc.assert(
      fc.asyncProperty(fc.array(cell, { maxLength: 3 }), async (cells) =>
        expectRecordsOrRefusal(await workbookOf(`<row r="x">${cells.join('')}</row>`)),
      ),
      seeded,
    );
  });

  it('of delimited text gives its values back, whatever the encoding, separator and line end', () => {
    const value = fc
      .string({ unit: fc.constantFrom(...'店à𠮷😀,;|"\t\n a1'), maxLength: 8 })
      .map((it) => it && `a${it}z`);
    return fc.assert(
      fc.asyncProperty(
        fc.array(fc.tuple(value, value, fc.constant('.')), { minLength: 1 }),
        fc.constantFrom('utf8', 'utf16le', 'utf16be', 'gb18030'),
        fc.constantFrom(',', ';', '\t', '|'),
        fc.constantFrom('\n', '\r\n', '\r'),
        async (rows, encoding, delimiter, end) => {
          const text = stringify([['名称', '编号', 'x'], ...rows], {
            delimiter,
            record_delimiter: end,
            quoted_match: /\n/,
          });
          const bytes = iconv.encode(text, encoding, { addBOM: encoding.startsWith('utf16') });
          expect(await textsOf((await readTable(bytes, columns)).rows)).toEqual(rows);
        },
      ),
      seeded,
    );
  });
});

describe('writing', () => {
  it('any text to a workbook gives it back whole', () => {
    const piece = fc.oneof(
      fc.string({ unit: 'binary', minLength: 1 }),
      fc.constantFrom('_x0041_', '_x0041', '\r\n', '\0', '\uD800', ']]>', ' '),
    );
    const text = fc.array(piece, { minLength: 1, maxLength: 4 }).map((pieces) => pieces.join(''));
    return fc.assert(
      fc.asyncProperty(fc.array(fc.tuple(text, text)), async (rows) => {
        const [sheet] = await readWorkbook(await buffer(writeWorkbook(['a', 'b'], batchOf(rows))));
        expect(await textsOf(sheet)).toEqual([['a', 'b'], ...rows]);
      }),
      seeded,
    );
  });

  it('goes on to another sheet when one is full', async () => {
    const sheets = await readWorkbook(
      await buffer(writeWorkbook(['n'], batchOf([['1'], ['2'], ['3'], ['4']]), 2)),
    );
    expect((await Promise.all(sheets.map(textsOf))).map((rows) => rows.flat())).toEqual([
      ['n', '1', '2'],
      ['n', '3', '4'],
    ]);
  });

  it.each([
    '=1+1',
    '+86',
    '-2',
    '@SUM(A1)',
    ' =1',
    '\t1',
    '＝1',
    '7591814684395909280',
    '007',
    '7-11',
    '1e5',
  ])('%j to CSV keeps a spreadsheet from computing it', async (text) => {
    const written = (await buffer(writeCsv(['n'], batchOf([[text]])))).toString();
    expect(written.replaceAll('"', '')).toBe(`\uFEFFn\r\n'${text}\r\n`);
  });
});

describe.each(['csv', 'xlsx'])('an export as %s', (format) => {
  const exportOf = async (list) =>
    (
      await exportList(
        { name: 'list', columns: [[columns.name.title, (it) => it]], list },
        { format, language: 'en', timeZone: 'UTC' },
      )
    ).content;
  const pageOfNoise = () => ({
    data: Array.from({ length: 250 }, () => crypto.randomUUID()),
    nextCursor: 'more',
  });

  it('of an endless list fetches only as fast as it is read, and no more once the reader leaves', async () => {
    let pages = 0;
    const content = await exportOf(async () => ((pages += 1), pageOfNoise()));
    async function pagesAtRest() {
      for (let before = -1; before !== pages && pages < 500; await setTimeout(100)) before = pages;
      return pages;
    }
    await once(content, 'readable');
    expect(await pagesAtRest()).toBeLessThan(200);
    content.destroy();
    expect(await pagesAtRest()).toBeLessThan(200);
  });

  it('fails, rather than ends early, when a later page cannot be fetched', async () => {
    const content = await exportOf(async ({ cursor }) =>
      cursor ? Promise.reject(new Error('lost')) : pageOfNoise(),
    );
    await expect(buffer(content)).rejects.toThrow('lost');
  });
});
