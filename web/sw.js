// The service worker. It serves one release, OFFLINE, from one cache, which it fills
// only with files whose hashes match. Pages name their assets by hash, so a page
// from any source runs its own release or nothing.
import { cachedHeader, cacheName } from "./loader/caches.js";
import { clearDeadCopies } from "./loader/copies.js";
import { inflate, moduleBytes } from "./loader/inflate.js";

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const scope = worker.registration.scope;
const current = cacheName(scope, OFFLINE.release);
const inbox = cacheName(scope, "inbox");
const names = Object.keys(OFFLINE.files);
const needed = names.filter((name) => !OFFLINE.optional.includes(name));

async function ownCaches() {
  return (await caches.keys()).filter((name) => name.startsWith(cacheName(scope, "")));
}

/**
 * Looks for a file in this site's caches: the inbox and every release still kept.
 * @param {string} name
 */
async function findCached(name) {
  for (const cacheName of new Set([current, ...(await ownCaches())])) {
    const response = await caches.match(scope + name, { cacheName });
    if (response) return response;
  }
  return undefined;
}

/**
 * Returns the response to keep for a file, or nothing if the source's content differs.
 * It is a new one, free of the host's redirects, encodings and MIME types.
 * @param {string} name
 * @param {Response | undefined} source
 */
async function verified(name, source) {
  if (!source?.ok || !source.body) return undefined;
  const { sha256, type } = OFFLINE.files[name];
  const bytes = type === "application/wasm" ? await moduleBytes(source.body) : await source.arrayBuffer();
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes));
  if (btoa(String.fromCharCode(...digest)) !== sha256) return undefined;
  return new Response(bytes, { headers: { "Content-Type": type, [cachedHeader]: "1" } });
}

/** @returns {Promise<Record<string, string>>} the text of the pages, the stylesheet and the loader, which is far lighter than each apart */
async function fetchPages() {
  const { body } = await fetch(scope + OFFLINE.pages);
  return body ? new Response(await inflate(body)).json() : {};
}

/**
 * Gets a file from the cheapest source that has this release's copy.
 * @param {string} name
 * @param {string | undefined} bundled its text, if it came with the pages
 */
async function obtain(name, bundled) {
  const response =
    (await verified(name, await findCached(name))) ??
    (await verified(name, new Response(bundled))) ??
    (await verified(name, await fetch(scope + name, { cache: "force-cache" })).catch(() => undefined)) ??
    (await verified(name, await fetch(scope + name, { cache: "reload" })));
  if (!response) throw new Error(`${name} is not the file of release ${OFFLINE.release}`);
  return response;
}

/** Reports whether the cache holds all that the app needs. */
async function isComplete() {
  const kept = (await (await caches.open(current)).keys()).map((request) => request.url);
  return needed.every((name) => kept.includes(scope + name));
}

/** Fills the cache, writing nothing until every file that the app needs is in hand. */
async function fill() {
  if (await isComplete()) return;
  const pages = await fetchPages().catch(() => undefined);
  const responses = await Promise.all(needed.map((name) => obtain(name, pages?.[name])));
  const cache = await caches.open(current);
  await Promise.all(needed.map((name, i) => cache.put(scope + name, responses[i])));
  await Promise.allSettled(OFFLINE.optional.map(async (name) => cache.put(scope + name, await obtain(name, undefined))));
  await caches.delete(inbox);
}

/**
 * Refills a deleted cache, and drops dead copies, and the other releases once no tab can need them.
 * @param {MessagePort | undefined} page is told whether the site is ready for offline use
 */
async function tidy(page) {
  /** @param {OfflineState} state */
  const report = (state) => page?.postMessage(state);
  try {
    if (!(await isComplete())) report("preparing");
    await fill();
  } catch {
    return report("failed"); // The next visit tries again.
  }
  report("ready");
  await clearDeadCopies(worker);
  const tabs = await worker.clients.matchAll();
  const others = (await ownCaches()).filter((name) => name !== current);
  if (tabs.length > 1 || worker.registration.installing || worker.registration.waiting) return;
  await Promise.all(others.map((name) => caches.delete(name)));
}

/**
 * A page comes from the cache only if all that it needs is there too.
 * @param {string} name
 * @param {Request} request
 */
async function servePage(name, request) {
  const [page, complete] = await Promise.all([caches.match(scope + name, { cacheName: current }), isComplete()]);
  return complete ? page : fetch(request).catch(() => page);
}

/**
 * @param {string} name
 * @param {Request} request
 */
async function serve(name, request) {
  const lookup = name.endsWith(".html")
    ? servePage(name, request)
    : caches.match(scope + name, { cacheName: current }).then((response) => response ?? findCached(name));
  return (await lookup.catch(() => undefined)) ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(fill()));

worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));

worker.addEventListener("message", (event) => {
  if (event.data === "activate") event.waitUntil(worker.skipWaiting());
  if (event.data === "tidy") event.waitUntil(tidy(event.ports[0]));
});

worker.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(scope)) return;
  const path = request.url.slice(scope.length).split(/[?#]/)[0] || "index.html";
  // Some hosts redirect euclid.html to euclid.
  const name = names.find((name) => name === path || name === `${path}.html`);
  // An asset that is not ours may be that of a tab still on the previous release.
  if (name || path.startsWith("assets/")) event.respondWith(serve(name ?? path, request));
});
