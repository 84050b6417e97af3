import { refusal } from '@tandian/kernel';
import type { Cell } from './sheet';

const RuinedValue = refusal('ruined_value', 'invalid', (text: string) => ({
  en: `The spreadsheet turned this into a number or a date (${text}), and what was typed is lost. Format the column as text, and type it again.`,
  zh: `该值已被表格软件转成数字或日期（${text}），原内容已丢失。请将该列设为文本格式后重新输入。`,
}));

const FormulaError = refusal('formula_error', 'invalid', (text: string) => ({
  en: `The cell holds a formula's error (${text}) instead of a value.`,
  zh: `单元格中是公式错误（${text}），不是有效的值。`,
}));

const UncalculatedFormula = refusal('formula_error', 'invalid', () => ({
  en: 'The cell holds a formula that was never calculated. Open the file in a spreadsheet, and save it again.',
  zh: '单元格中的公式尚未计算。请用表格软件打开文件后重新保存。',
}));

const DamagedCell = refusal('ruined_value', 'invalid', (text: string) => ({
  en: `The workbook holds no readable value for this cell (${text}). Type it again.`,
  zh: `该单元格的值已损坏（${text}），请重新输入。`,
}));

const GarbledText = refusal('garbled_text', 'invalid', () => ({
  en: 'Characters were lost when the file was saved in another encoding. Type them again, and save as XLSX or "CSV UTF-8".',
  zh: '文件以其他编码保存时丢失了字符。请重新输入，并另存为 XLSX 或“CSV UTF-8”。',
}));

const ControlCharacter = refusal('invalid_character', 'invalid', () => ({
  en: 'The cell holds an invisible control character. Type it again.',
  zh: '单元格中含有不可见的控制字符，请重新输入。',
}));

const FORMULA_ERROR = /^#(N\/A|REF!|VALUE!|NAME\?|DIV\/0!|NUM!|NULL!|SPILL!|CALC!|#{2,})$/;
const SCIENTIFIC = /^\d([.,]\d{1,20})?E\+?\d{1,3}$/i;
/** What a decoder, or a spreadsheet saving to a code page, puts in place of characters. */
const LOST_CHARACTERS = /\uFFFD|锟斤拷|\?\?/;
const INVISIBLE = /[\u200B\u200E\u200F\u202A-\u202E\u2060\u2066-\u2069\uFEFF]/g;

/** What was typed into a cell, without the padding and wrapping that files add. */
export function textOf(cell: Cell | undefined): string {
  // Fixed-width exports pad with NUL.
  const text = (cell?.text ?? '')
    .replaceAll('\0', ' ')
    .replace(INVISIBLE, '')
    .replace(/\s+/g, (space) => (space === '\u3000' ? space : ' '))
    .trim()
    .replace(/^="([^"]*)"$/, '$1')
    .replace(/^['`](?=[-=+@]|\d[\dA-Z-]*$)/, '');
  if (cell?.storedAs === 'date') throw RuinedValue(text);
  if (cell?.storedAs === 'damaged') throw DamagedCell(text);
  if (cell?.storedAs === 'uncalculated') throw UncalculatedFormula();
  if (cell?.storedAs === 'error' || FORMULA_ERROR.test(text)) throw FormulaError(text);
  if (LOST_CHARACTERS.test(text)) throw GarbledText();
  if (/\p{Cc}/u.test(text)) throw ControlCharacter();
  return text;
}

/** For digits that name something, such as a phone number. A spreadsheet keeps only 15 of a number's. */
export function identifierOf(cell: Cell | undefined): string {
  const text = textOf(cell);
  const isRounded = cell?.storedAs === 'number' && !/^\d{1,15}$/.test(text);
  if (isRounded || SCIENTIFIC.test(text)) throw RuinedValue(text);
  return text.replace(/^(\d+)[.,]0{1,2}$/, '$1');
}
