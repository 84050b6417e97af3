/** A run of the characters that a URL is written in. Chinese text and its punctuation end one. */
const URL_CHARACTERS = /[\w\-.~:/?#@!$&*+,;=%]+/g;
const SCHEME = /https?:\/\//i;
const SENTENCE_PUNCTUATION = '.,;:!?*~';

function withoutTrailingPunctuation(run: string): string {
  let end = run.length;
  while (end > 0 && SENTENCE_PUNCTUATION.includes(run.charAt(end - 1))) end -= 1;
  return run.slice(0, end);
}

/** The web addresses in pasted text, with or without their scheme. */
export function findUrls(text: string): URL[] {
  const runs = text.replaceAll('&amp;', '&').match(URL_CHARACTERS) ?? [];
  return runs.flatMap((run) => {
    const start = run.search(SCHEME);
    const address = withoutTrailingPunctuation(
      start >= 0 ? run.slice(start) : `https://${run.replace(/^[^\w]+/, '')}`,
    );
    if (!URL.canParse(address)) return [];
    const url = new URL(address);
    // A name before an @ or a port is how an e-mail address or a disguised host looks.
    return url.username || url.password || url.port ? [] : [url];
  });
}
