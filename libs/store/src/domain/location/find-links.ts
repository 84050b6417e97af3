export interface Link {
  readonly host: string;
  /** The path and the query, unescaped, and whatever follows them on the line. */
  readonly rest: string;
}

/** A web address, with or without its scheme. Without one, it needs a path to be told from a word. */
const ADDRESS =
  /https?:\/\/([a-z\d.-]{1,253})|(?<![\w.%/=@-])((?:[a-z\d-]{1,63}\.){1,5}[a-z]{2,10})(?=[/?])/gi;

/** Only ASCII matters here, so a name that was escaped in GBK or cut short does no harm. */
const unescaped = (text: string): string =>
  text
    .replaceAll('&amp;', '&')
    .replace(/%(?:25)?([2-7][\da-f])/gi, (_escape, hex: string) =>
      String.fromCharCode(parseInt(hex, 16)),
    );

/**
 * Parts a text into its links and the words around them. A browser's bar shows a store's name unescaped,
 * spaces and all, ahead of the coordinates. So a link is read to the end of its line, or to the next link.
 */
export function findLinks(text: string): { links: Link[]; words: string } {
  const links: Link[] = [];
  const words: string[] = [];
  for (const line of text.split(/[\r\n]+/)) {
    const addresses = [...line.matchAll(ADDRESS)];
    words.push(line.slice(0, addresses[0]?.index));
    addresses.forEach(({ 0: address, 1: afterScheme, 2: bare = '', index }, position) => {
      const rest = line.slice(index + address.length, addresses[position + 1]?.index);
      links.push({ host: (afterScheme ?? bare).toLowerCase(), rest: unescaped(rest) });
      words.push(rest.replace(/^\S*/, ''));
    });
  }
  return { links, words: words.join('\n').trim() };
}
