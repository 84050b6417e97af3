import { Router } from 'express';
import { dirname } from 'node:path';
import { openApiDocument } from './openapi';
import type { Api } from './route';

const ASSETS = ['swagger-ui.css', 'swagger-ui-bundle.js', 'favicon-32x32.png'];

const page = ({ title, basePath }: Api): string => `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>${title}</title>
    <link rel="icon" href="${basePath}/docs/favicon-32x32.png" />
    <link rel="stylesheet" href="${basePath}/docs/swagger-ui.css" />
  </head>
  <body>
    <main id="docs"></main>
    <script src="${basePath}/docs/swagger-ui-bundle.js"></script>
    <script src="${basePath}/docs/start.js"></script>
  </body>
</html>`;

/** A file, since the Content-Security-Policy allows no inline script. The validator is remote. */
const startScript = ({ basePath }: Api): string =>
  `SwaggerUIBundle({ url: '${basePath}/openapi.json', dom_id: '#docs', validatorUrl: null });`;

/** An API's OpenAPI document, and a page to read and try it that loads nothing from elsewhere. */
export function docsRouter(api: Api): Router {
  const root = dirname(require.resolve('swagger-ui-dist/package.json'));
  let document: object | undefined;
  const router = Router()
    .get('/openapi.json', (_request, response) =>
      response.json((document ??= openApiDocument(api))),
    )
    .get('/docs', (_request, response) => response.send(page(api)))
    .get('/docs/start.js', (_request, response) => response.type('js').send(startScript(api)));
  for (const asset of ASSETS) {
    router.get(`/docs/${asset}`, (_request, response) => response.sendFile(asset, { root }));
  }
  return router;
}
