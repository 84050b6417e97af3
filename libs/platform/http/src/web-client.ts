import { NotFound, type Wording } from '@tandian/kernel';
import { packageRoot } from '@tandian/runtime';
import { type Response, Router } from 'express';
import staticFiles from 'express-static-gzip';
import { randomBytes } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { type LinkPreview, withLinkPreview } from './link-preview';

/** What the operator has set. Its texts are typed by an admin, so a page must escape them. */
export interface Brand {
  readonly name: string | null;
  readonly logoId: string | null;
  readonly supportContact: string | null;
  readonly filingNumber: string | null;
  readonly palette: { readonly primary: string; readonly soft: string };
  readonly termsVersion: number | null;
  readonly privacyVersion: number | null;
}

export interface WebClient {
  /** Its path, and its folder in the build. */
  readonly name: string;
  readonly title: Wording;
  readonly pitch: Wording;
  readonly brand: () => Brand;
  /** The tiles of the map that its pages show, if they show one. */
  readonly tilesUrl?: string;
  /** Who a visitor can sign in as with one click. Nobody, unless the demo is loaded. */
  readonly demoRoles: () => Promise<readonly { role: string; title: Wording }[]>;
  /** For a path within the client. If it fails, the page is served without one. */
  readonly previewOf?: (path: string) => Promise<LinkPreview | undefined>;
}

/** What the build leaves in the page wherever a nonce belongs. */
const NONCE_PLACEHOLDER = '__NONCE__';

/** Sends a page that may load only from here and from `imageOrigins`, and run no inline script and no style without the nonce. */
export function sendPage(
  response: Response,
  page: (nonce: string) => string,
  imageOrigins: readonly string[] = [],
): void {
  const nonce = randomBytes(16).toString('base64');
  const policy = [
    "default-src 'self'",
    "script-src 'self'",
    `style-src 'self' 'nonce-${nonce}'`,
    // Private images are fetched with the token, and then shown from memory.
    ["img-src 'self' data:", ...imageOrigins].join(' '),
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ];
  response
    .set({ 'Content-Security-Policy': policy.join('; '), 'Cache-Control': 'no-cache' })
    .send(page(nonce));
}

/** A client's built files. Any other path is one of its screens, so deep links and reloads work. */
export function webClientRouter({ name, previewOf, tilesUrl }: WebClient): Router {
  const imageOrigins = tilesUrl ? [new URL(tilesUrl).origin] : [];
  const folder = join(packageRoot(), 'dist', 'web', name);
  return Router()
    .use(
      '/assets',
      staticFiles(join(folder, 'assets'), {
        enableBrotli: true,
        orderPreference: ['br'],
        index: false,
        // Each name holds a hash of the content.
        serveStatic: { maxAge: '1y', immutable: true },
      }),
    )
    .get(/^([^.]*|\/index\.html)$/, async (request, response) => {
      if (!request.originalUrl.startsWith(`/${name}/`))
        return response.redirect(`/${name}${request.url}`);
      const page = await readFile(join(folder, 'index.html'), 'utf8').catch(() => {
        throw NotFound({ en: 'built web client', zh: '已构建的网页客户端' });
      });
      const preview = await previewOf?.(request.path).catch(() => undefined);
      sendPage(
        response,
        (nonce) => {
          // The nonce goes in first, so that no user's text can ask for it.
          const withNonce = page.replaceAll(NONCE_PLACEHOLDER, nonce);
          return preview ? withLinkPreview(withNonce, preview) : withNonce;
        },
        imageOrigins,
      );
    })
    .use(staticFiles(folder, { index: false }));
}
