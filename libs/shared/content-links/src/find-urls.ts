/** A run of the characters that a URL is written in. Chinese text and its punctuation end one. */
const URL_CHARACTERS = /[\w\-.~:/?#@!$&*+,;=%]+/g;
/** Some profiles are named in their address, which a browser's bar shows and copies unescaped. */
const NAME_IN_ANY_SCRIPT = /(?<=youtube\.com\/@|weibo\.(?:com|cn)\/n\/)[\p{L}\p{M}\d_.-]+/gu;
const BETWEEN_URLS = /[,;](?=https?:\/\/)/gi;
const SCHEME = /https?:\/\//i;
const SENTENCE_PUNCTUATION = '.,;:!?*~';

function withoutTrailingPunctuation(run: string): string {
  let end = run.length;
  while (end > 0 && SENTENCE_PUNCTUATION.includes(run.charAt(end - 1))) end -= 1;
  return run.slice(0, end);
}

/** The web addresses in pasted text, with or without their scheme. */
export function findUrls(text: string): URL[] {
  const runs =
    text
      .replaceAll('&amp;', '&')
      .replace(BETWEEN_URLS, ' ')
      .replace(NAME_IN_ANY_SCRIPT, encodeURI)
      .match(URL_CHARACTERS) ?? [];
  return runs.flatMap((run) => {
    const start = run.search(SCHEME);
    const address = withoutTrailingPunctuation(
      start >= 0 ? run.slice(start) : `https://${run.replace(/^[^\w]+/, '')}`,
    );
    // Without a point it is a word, and words are most of what is pasted.
    return address.includes('.') && URL.canParse(address) ? [new URL(address)] : [];
  });
}
