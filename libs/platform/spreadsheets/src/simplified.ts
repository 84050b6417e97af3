import { Converter } from 'opencc-js/t2cn';

let convert: ((text: string) => string) | undefined;

/** Traditional characters as simplified ones. The tables are built at first use. */
export const simplified = (text: string): string =>
  /\p{Script=Han}/u.test(text) ? (convert ??= Converter({ from: 'hk', to: 'cn' }))(text) : text;
