/**
 * Lets the styles that antd writes at run time through the Content-Security-Policy. Its own `csp`
 * setting misses those of the scroll lock and the scrollbar gauge, so the nonce is put on where a
 * style element is made. Markup that gets into the page is parsed, not made, and stays blocked.
 */
export function allowStylesMadeByCode(): void {
  const nonce = document.querySelector<HTMLMetaElement>('meta[property=csp-nonce]')?.nonce;
  const create = document.createElement.bind(document);
  document.createElement = (tag: string, options?: ElementCreationOptions) =>
    tag === 'style' ? Object.assign(create(tag), { nonce }) : create(tag, options);
}
