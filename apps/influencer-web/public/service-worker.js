// Lets the installed app open without a network and say so itself. It keeps no answer of the API.
const SHELF = 'tandian';
const HOME = self.registration.scope;

/** Keeps the page with the files that it names, and nothing of an older version. */
async function shelve(page) {
  const names = (await page.clone().text()).match(/assets\/[\w.-]+/g) ?? [];
  const wanted = [...new Set(names)].map((name) => HOME + name);
  const shelf = await caches.open(SHELF);
  const kept = (await shelf.keys()).map(({ url }) => url);
  await shelf.addAll(wanted.filter((url) => !kept.includes(url)));
  await shelf.put(HOME, page);
  const old = kept.filter((url) => url !== HOME && !wanted.includes(url));
  await Promise.all(old.map((url) => shelf.delete(url)));
}

/** A weak signal is worse than none, so with a page on the shelf the network gets only a moment. */
const patience = async () =>
  (await caches.match(HOME)) ? { signal: AbortSignal.timeout(4000) } : undefined;

async function openPage(event) {
  try {
    const page = await fetch(event.request, await patience());
    if (page.ok && page.headers.get('Content-Type')?.startsWith('text/html'))
      event.waitUntil(shelve(page.clone()));
    return page;
  } catch (error) {
    return (await caches.match(HOME)) ?? Promise.reject(error);
  }
}

self.addEventListener('install', (event) => event.waitUntil(fetch(HOME).then(shelve)));

self.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.mode === 'navigate') event.respondWith(openPage(event));
  else if (request.url.startsWith(`${HOME}assets/`))
    event.respondWith(
      caches.match(request, { ignoreVary: true }).then((kept) => kept ?? fetch(request)),
    );
});
