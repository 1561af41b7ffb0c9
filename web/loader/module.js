// Gets the compiled module and the font, by fetch where that works, else from the payload.
import { cachedHeader } from "./caches.js";
import { moduleBytes } from "./inflate.js";

/** How long a download may receive nothing before it counts as failed, in milliseconds. */
const stallLimit = 45_000;

/**
 * @typedef {object} App
 * @property {WebAssembly.Module} module
 * @property {string} fontURL
 * @property {Response} [downloaded] the module's bytes, if they came over the network
 */

/**
 * @param {string} site the URL of the site's folder
 * @param {(fraction: number) => void} onProgress
 * @returns {Promise<App>}
 */
export async function loadApp(site, onProgress) {
  if (RELEASE.single) return unpackPayload();
  const module = await globalThis.ardoiseCached;
  if (module) return { module, fontURL: site + RELEASE.font };
  if (location.protocol !== "file:") {
    try {
      return await download(site, onProgress);
    } catch (error) {
      // A sandboxed frame may fetch only from a host that sends CORS headers.
      if (origin !== "null") throw error;
    }
  }
  await new Promise((onload, onerror) => {
    document.head.append(Object.assign(document.createElement("script"), { src: site + RELEASE.payload, onload, onerror }));
  });
  return unpackPayload();
}

/** @param {Uint8Array<ArrayBuffer>} bytes */
function wasmResponse(bytes) {
  return new Response(bytes, { headers: { "Content-Type": "application/wasm" } });
}

/** @type {typeof loadApp} */
async function download(site, onProgress) {
  const fontURL = site + RELEASE.font;
  const stall = new AbortController();
  let timer = 0;
  const expectData = () => {
    clearTimeout(timer);
    timer = setTimeout(() => stall.abort(), stallLimit);
  };
  try {
    expectData();
    const response = await fetch(site + RELEASE.wasm, { signal: stall.signal });
    if (!response.ok || !response.body) throw new Error(`${response.url}: status ${response.status}`);
    if (response.headers.has(cachedHeader)) return { module: await WebAssembly.compileStreaming(response), fontURL };
    const bytes = await moduleBytes(response.body, (received, gzipped) => {
      expectData();
      onProgress(received / (gzipped ? RELEASE.gzipSize : RELEASE.wasmSize));
    });
    const downloaded = wasmResponse(bytes);
    return { module: await WebAssembly.compileStreaming(downloaded.clone()), fontURL, downloaded };
  } finally {
    clearTimeout(timer);
  }
}

/** @param {string} base64 */
function decode(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/** @returns {Promise<App>} */
async function unpackPayload() {
  const payload = globalThis.ardoisePayload;
  if (!payload) throw new Error("the payload is missing");
  globalThis.ardoisePayload = undefined;
  document.fonts.add(await new FontFace("Ardoise Math", decode(payload.font)).load());
  const bytes = await moduleBytes(new Blob([decode(payload.wasm)]).stream());
  return {
    module: await WebAssembly.compile(bytes),
    fontURL: `data:font/woff2;base64,${payload.font}`,
  };
}
