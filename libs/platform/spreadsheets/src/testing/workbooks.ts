import { Refusal } from '@tandian/kernel';
import { buffer } from 'node:stream/consumers';
import { ZipFile } from 'yazl';
import { z } from 'zod';
import { readRecords } from '../read-records';
import { columnLetters } from '../sheet';

const columns = {
  name: { title: { en: 'Name', zh: '门店名称' }, aliases: ['门店', '名称'], schema: z.string() },
  phone: { title: { en: 'Phone', zh: '电话' }, schema: z.string(), isIdentifier: true },
  system: {
    title: { en: 'System', zh: '坐标系' },
    optional: true,
    schema: z.string().default('none'),
  },
};

/** The records of a list of stores, or the refusal of its file. */
export const recordsOrRefusal = (bytes) =>
  readRecords(bytes, columns, (fields) => fields).catch((error) => {
    if (error instanceof Refusal) return error;
    throw error;
  });

export function zipOf(parts) {
  const archive = new ZipFile();
  for (const [path, content] of Object.entries(parts))
    archive.addBuffer(Buffer.from(content), path);
  archive.end();
  return buffer(archive.outputStream);
}

/** A cell is its text, or its XML from the attributes on: ` t="b"><v>1</v>`. */
function cellXml(cell, reference) {
  if (!cell) return '';
  const rest = cell.includes('>') ? cell : ` t="inlineStr"><is><t>${cell}</t></is>`;
  return `<c r="${reference}"${rest}</c>`;
}

export function sheetXml(rows, merges = []) {
  const cellsOf = (row, number) => row.map((cell, at) => cellXml(cell, columnLetters(at) + number));
  const data = rows.map((row, at) => `<row r="${at + 1}">${cellsOf(row, at + 1).join('')}</row>`);
  const ranges = merges.map((range) => `<mergeCell ref="${range}"/>`);
  return `<worksheet><sheetData>${data.join('')}</sheetData><mergeCells>${ranges.join('')}</mergeCells></worksheet>`;
}

const relationships = (...targets) =>
  `<Relationships>${targets
    .map(([type, path], at) => `<Relationship Id="r${at}" Type="x/${type}" Target="${path}"/>`)
    .join('')}</Relationships>`;

/** The parts of a workbook with these sheets, by path. */
export const partsOf = (sheets, { strings = '', folder = 'xl/', main = 'workbook.xml' } = {}) => ({
  '_rels/.rels': relationships(['officeDocument', folder + main]),
  [folder + main]:
    `<workbook><sheets>${sheets.map((_, at) => `<sheet r:id="r${at}"/>`).join('')}</sheets></workbook>`,
  [`${folder}_rels/${main}.rels`]: relationships(
    ...sheets.map((_, at) => ['worksheet', `sheet${at}.xml`]),
    ['sharedStrings', 'sharedStrings.xml'],
    ['styles', 'styles.xml'],
  ),
  [`${folder}sharedStrings.xml`]: `<sst>${strings}</sst>`,
  [`${folder}styles.xml`]:
    '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>',
  ...Object.fromEntries(sheets.map((xml, at) => [`${folder}sheet${at}.xml`, xml])),
});
