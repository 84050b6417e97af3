import { TextDecoder } from 'node:util';
import { SaxesParser } from 'saxes';
import { escapedCharacter } from './xlsx-escapes';

const MAX_DEPTH = 64;
/** Each takes seven times the room once it is escaped. */
const MAX_CONTROLS = 100_000;

/** An element as it closes. Names are without their namespace prefix. */
export interface XmlElement {
  readonly name: string;
  readonly parent: XmlElement | undefined;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  text: string;
}

/** The elements of a document, a batch for each piece of it. */
export type XmlPart = AsyncIterable<XmlElement[]>;

/** Some writers call UTF-8 text UTF-16, so only a byte-order mark is believed on that. */
function encodingOf(start: Buffer): string {
  const text = start.toString('latin1', 0, 100);
  if (text.startsWith('\xFF\xFE')) return 'utf-16le';
  if (text.startsWith('\xFE\xFF')) return 'utf-16be';
  return /^\s*<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i.exec(text)?.[1] ?? 'utf-8';
}

/** Some writers leave control characters in a cell. XML refuses them, so they get the spelling that XLSX has for them. */
function controlEscaper(): (xml: string) => string {
  let count = 0;
  return (xml) =>
    xml.replace(/(?![\t\n\r])[\p{Cc}\u2028\uFFFE\uFFFF]/gu, (character) => {
      if (++count > MAX_CONTROLS) throw new RangeError('This is not text.');
      return escapedCharacter(character);
    });
}

export async function* elementsOf(xml: AsyncIterable<Buffer>): XmlPart {
  // XML 1.1 allows a control character by its number, as in `&#27;`.
  const parser = new SaxesParser({
    xmlns: false,
    position: false,
    defaultXMLVersion: '1.1',
    forceXMLVersion: true,
  });
  const open: XmlElement[] = [];
  const closed: XmlElement[] = [];
  const addText = (text: string): void => {
    const element = open.at(-1);
    if (element) element.text += text;
  };
  parser.on('opentag', ({ name, attributes }) => {
    if (open.length > MAX_DEPTH) throw new RangeError('The elements are nested too deeply.');
    open.push({
      name: name.slice(name.indexOf(':') + 1),
      parent: open.at(-1),
      attributes,
      text: '',
    });
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('closetag', () => closed.push(...open.splice(-1)));
  const withControlsEscaped = controlEscaper();
  let decoder: TextDecoder | undefined;
  for await (const piece of xml) {
    const isFirst = !decoder;
    decoder ??= new TextDecoder(encodingOf(piece));
    const text = withControlsEscaped(decoder.decode(piece, { stream: true }));
    parser.write(isFirst ? text.trimStart() : text);
    yield closed.splice(0);
  }
  parser.close();
}
