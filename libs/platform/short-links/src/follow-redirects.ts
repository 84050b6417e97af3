import { ContentLink, isPlatformUrl, type ShortLinks } from '@tandian/content-links';
import type { Logger } from '@tandian/runtime';
import { once } from 'node:events';
import { get } from 'node:http';
import { isPublicAddress, type Network } from './network';

const MAX_REDIRECTS = 5;
const MAX_HEADER_BYTES = 32 * 1024;
const TIME_LIMIT_MS = 8000;

/** Only the head of the answer is read, so its body may be of any size. */
async function redirectOf(url: URL, network: Network, signal: AbortSignal): Promise<URL> {
  if (!isPlatformUrl(url)) throw new Error(`${url.host} is no content platform's host`);
  // A look-up cannot be cancelled, only given up on.
  const addresses = await Promise.race([network.lookup(url.hostname), once(signal, 'abort')]);
  signal.throwIfAborted();
  const [address] = addresses as string[];
  if (!address || !addresses.every(isPublicAddress))
    throw new Error(`${url.hostname} has an address that is not public`);

  return new Promise((resolve, reject) => {
    const request = get({
      createConnection: () => network.connect(address, url),
      path: url.pathname + url.search,
      headers: { Host: url.host, 'User-Agent': 'Mozilla/5.0 (compatible; Tandian link check)' },
      maxHeaderSize: MAX_HEADER_BYTES,
      signal,
    });
    request.on('error', reject);
    request.on('close', () => reject(new Error(`${url.hostname} gave no answer`)));
    request.on('response', ({ statusCode = 0, headers: { location } }) => {
      const isRedirect = statusCode >= 300 && statusCode < 400;
      if (isRedirect && location && URL.canParse(location, url.href))
        resolve(new URL(location, url));
      else reject(new Error(`${url.hostname} answered ${statusCode} and no redirect`));
      request.destroy();
    });
  });
}

/** Follows a short link only until a redirect names a post or a profile. That page is not fetched. */
export const followingRedirects = (
  network: Network,
  logger: Logger,
  timeLimitMs = TIME_LIMIT_MS,
): ShortLinks => ({
  async follow(short) {
    const signal = AbortSignal.timeout(timeLimitMs);
    try {
      let url = new URL(short.url);
      for (let redirects = 0; redirects < MAX_REDIRECTS; redirects += 1) {
        url = await redirectOf(url, network, signal);
        const link = ContentLink.at(url);
        if (link && link.kind !== 'short') return link;
      }
      throw new Error(`more than ${MAX_REDIRECTS} redirects`);
    } catch (error) {
      logger.info({ platform: short.platform, why: String(error) }, 'short link not resolved');
      return null;
    }
  },
});
