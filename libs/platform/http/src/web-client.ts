import { NotFound, type Wording } from '@tandian/kernel';
import { packageRoot } from '@tandian/runtime';
import { Router } from 'express';
import staticFiles from 'express-static-gzip';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { sendPage } from './send-page';

export interface WebClient {
  /** Its path, and its folder in the build. */
  readonly name: string;
  readonly title: Wording;
  readonly pitch: Wording;
  /** Who a visitor can sign in as with one click. Nobody, unless the demo is loaded. */
  readonly demoRoles: () => Promise<readonly { role: string; title: Wording }[]>;
}

/** What the build leaves in the page wherever a nonce belongs. */
const NONCE_PLACEHOLDER = '__NONCE__';

/** A client's built files. Any other path is one of its screens, so deep links and reloads work. */
export function webClientRouter({ name }: WebClient): Router {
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
      sendPage(response, (nonce) => page.replaceAll(NONCE_PLACEHOLDER, nonce));
    })
    .use(staticFiles(folder, { index: false }));
}
