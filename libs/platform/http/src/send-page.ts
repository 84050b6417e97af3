import type { Response } from 'express';
import { randomBytes } from 'node:crypto';

/** Sends a page that may load only from here, and run no inline script and no style without the nonce. */
export function sendPage(response: Response, page: (nonce: string) => string): void {
  const nonce = randomBytes(16).toString('base64');
  const policy = [
    "default-src 'self'",
    "script-src 'self'",
    `style-src 'self' 'nonce-${nonce}'`,
    // Private images are fetched with the token, and then shown from memory.
    "img-src 'self' data:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ];
  response
    .set({ 'Content-Security-Policy': policy.join('; '), 'Cache-Control': 'no-cache' })
    .send(page(nonce));
}
