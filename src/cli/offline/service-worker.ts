// Keeps the whole site for use offline. The build fills in SITE.

declare const SITE: {edition: string; files: string[]};

interface WorkerEvent {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

// TypeScript cannot load the worker's types beside the page's.
const worker = self as unknown as {
  registration: {scope: string};
  clients: {claim(): Promise<void>};
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

/** How long a page may take, in ms, before the kept copy is shown instead. */
const patience = 4000;

// Caches belong to the origin, which other courses may share, so ours are named by our address.
const {scope} = worker.registration;
const cachePrefix = `unit-circle ${scope} `;
const cacheName = cachePrefix + SITE.edition;
const kept = new Set(SITE.files.map((file) => new URL(file.replace(/[%#?]/g, encodeURIComponent), scope).href));

worker.addEventListener("install", (event) => event.waitUntil(keepAll().then(() => worker.skipWaiting())));
worker.addEventListener("activate", (event) => event.waitUntil(dropOldEditions().then(() => worker.clients.claim())));
worker.addEventListener("fetch", (event) => {
  const {request} = event;
  const address = request.url.replace(/[?#].*/, "");
  const url = [address, `${address}index.html`, `${address}.html`].find((url) => kept.has(url));
  if (url && request.method === "GET") event.respondWith(respond(request, url));
});

/** If any file fails, so does the installation, and the last whole edition stays. */
async function keepAll(): Promise<void> {
  const cache = await caches.open(cacheName);
  await Promise.all(
    [...kept].map(async (url) => {
      const response = await fetch(url, {cache: url.endsWith(".html") ? "no-cache" : "default"});
      if (!response.ok) throw new Error(`${url}: ${response.status}`);
      // A new response, because one that came by a redirect may not answer a navigation.
      await cache.put(url, new Response(response.body, response));
    })
  );
}

async function dropOldEditions(): Promise<void> {
  for (const name of await caches.keys()) {
    if (name.startsWith(cachePrefix) && name !== cacheName) await caches.delete(name);
  }
}

/** Pages come from the server when it answers, so a new edition shows at once. Other files never change under one name. */
async function respond(request: Request, url: string): Promise<Response> {
  const copy = await caches.match(url, {cacheName, ignoreVary: true});
  if (!copy) return fetch(request);
  if (!url.endsWith(".html") && !request.headers.has("range")) return copy;
  const fresh = fetch(request, {cache: "no-cache"}).then(
    (response) => (response.status < 500 ? response : copy),
    () => copy
  );
  return Promise.race([fresh, new Promise<Response>((resolve) => setTimeout(resolve, patience, copy))]);
}

export {};
