// For the service worker: clears the caches that Ardoise left at addresses where it no longer lives.
// Moodle gives a file resource a new path at each revision, and each path has a cache of its own.
import { scopeOfCache } from "./caches.js";

/** What stands before the revision in the path of a Moodle resource. */
const beforeRevision = /\/pluginfile\.php\/\d+\/mod_\w+\/content$/;

/**
 * Reports whether a copy is known to be dead. Only one whose path differs from ours in a single
 * segment can be our predecessor. In doubt, as with no network, it is alive.
 * @param {string} other the URL of its folder
 * @param {string} scope the URL of ours
 */
async function isDead(other, scope) {
  const [theirs, ours] = [other.split("/"), scope.split("/")];
  const differences = [...ours.keys()].filter((i) => ours[i] !== theirs[i]);
  if (theirs.length !== ours.length || differences.length !== 1) return false;
  const [i] = differences;
  // Moodle still answers at an old revision's path, but no longer links to it.
  if (beforeRevision.test(ours.slice(0, i).join("/"))) return Number(theirs[i]) < Number(ours[i]);
  const request = { method: "HEAD", cache: "no-store", redirect: "manual", mode: "same-origin" };
  const response = await fetch(other + "sw.js", /** @type {RequestInit} */ (request)).catch(() => undefined);
  return response?.status === 404 || response?.status === 410;
}

/** @param {ServiceWorkerGlobalScope} worker */
export async function clearDeadCopies(worker) {
  for (const name of await caches.keys()) {
    const other = scopeOfCache(name);
    if (!other || !(await isDead(other, worker.registration.scope))) continue;
    const tabs = await worker.clients.matchAll({ includeUncontrolled: true });
    if (!tabs.some((tab) => tab.url.startsWith(other))) await caches.delete(name);
  }
}
