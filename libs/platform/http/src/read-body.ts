import { json, raw } from 'express';
import { isUtf8 } from 'node:buffer';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { promisify } from 'node:util';
import type { Route } from './route';

const MAX_JSON_BYTES = 100 * 1024;

// No cookie authenticates anything, so a body is safe to read whatever type it claims to be.
const anyType = (): boolean => true;

const readJson = promisify(
  json({
    limit: MAX_JSON_BYTES,
    type: anyType,
    verify: (_request, _response, bytes) => {
      if (!isUtf8(bytes)) throw new Error('The body is not UTF-8.');
    },
  }),
);

const nothing = Buffer.alloc(0);

export async function readBody(
  { maxUploadBytes }: Route,
  request: IncomingMessage & { body?: unknown },
  response: ServerResponse,
): Promise<{ json: unknown; upload: Buffer }> {
  if (maxUploadBytes === undefined) {
    const { 'content-length': length = '0', 'transfer-encoding': isChunked } = request.headers;
    if (length !== '0' || isChunked) await readJson(request, response);
    return { json: request.body ?? {}, upload: nothing };
  }
  await promisify(raw({ limit: maxUploadBytes, type: anyType }))(request, response);
  return { json: {}, upload: (request.body as Buffer | undefined) ?? nothing };
}
