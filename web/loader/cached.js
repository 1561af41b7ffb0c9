import { cachedHeader } from "./caches.js";

/**
 * Compiles the module straight from the service worker's cache, if it is there.
 * A fetch through the worker takes about twice as long.
 * @param {string} url
 * @returns {Promise<WebAssembly.Module | undefined>}
 */
export async function compileCached(url) {
  try {
    const response = await caches.match(url);
    return response?.headers.has(cachedHeader) ? await WebAssembly.compileStreaming(response) : undefined;
  } catch {
    return undefined; // The loader fetches it, and says what fails.
  }
}
