import escapeHtml from 'escape-html';

/** What a chat app or a search engine shows for a page, without running its script. */
export interface LinkPreview {
  readonly title: string;
  readonly description: string;
  readonly url: string;
  readonly image?: string;
}

export function withLinkPreview(page: string, preview: LinkPreview): string {
  const openGraph = Object.entries<string | undefined>({ type: 'website', ...preview }).flatMap(
    ([name, content]) =>
      content ? `<meta property="og:${name}" content="${escapeHtml(content)}" />` : [],
  );
  const head = [
    `<title>${escapeHtml(preview.title)}</title>`,
    `<meta name="description" content="${escapeHtml(preview.description)}" />`,
    ...openGraph,
  ];
  // A function, because `$&` in a replacement text would be a pattern.
  return page.replace(/<title>[^<]*<\/title>/, () => head.join('\n'));
}
