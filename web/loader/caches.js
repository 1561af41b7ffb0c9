// What the page and the service worker agree on.

/** Marks a response from the service worker's cache: verified, inflated and well typed. */
export const cachedHeader = "X-Ardoise-Cached";

/**
 * Names one of this site's caches. A URL has no space, so no other copy of Ardoise
 * on the origin, even in a subfolder, shares the prefix cacheName(scope, "").
 * @param {string} scope the URL of the site's folder
 * @param {string} release a release's hash, or "inbox" for what the page hands over
 */
export function cacheName(scope, release) {
  return `ardoise ${scope} ${release}`;
}

/**
 * Returns the scope in a name made by cacheName, and nothing for any other name.
 * @param {string} name
 */
export function scopeOfCache(name) {
  return name.match(/^ardoise (\S+\/) \w+$/)?.[1];
}
