// The page's side of installing, working offline and updating.
import { cacheName } from "./caches.js";

/** @type {ServiceWorkerRegistration | undefined} */
let registration;

/**
 * Registers the service worker. Where there is none (plain http, a sandbox,
 * blocked storage), the site simply needs its network.
 * @param {string} site the URL of the site's folder
 * @param {Response | undefined} downloaded the module, handed over so as to be downloaded once
 * @param {() => void} onUpdate called when a newer release is ready to take over
 */
export async function keepOffline(site, downloaded, onUpdate) {
  if (origin === "null" || location.protocol === "file:") return;
  for (const [rel, file] of [["manifest", "manifest.webmanifest"], ["apple-touch-icon", "icons/icon-full-512.png"]]) {
    document.head.append(Object.assign(document.createElement("link"), { rel, href: site + file }));
  }
  try {
    const workers = navigator.serviceWorker;
    let controller = workers.controller;
    workers.addEventListener("controllerchange", () => {
      if (controller) onUpdate(); // Another tab accepted the update.
      controller = workers.controller;
    });
    if (downloaded) await (await caches.open(cacheName(site, "inbox"))).put(site + RELEASE.wasm, downloaded);
    registration = await workers.register(site + "sw.js");
    watch(registration, onUpdate);
  } catch (error) {
    console.info("Ardoise will not work offline:", error);
  }
}

/**
 * @param {ServiceWorkerRegistration} registration
 * @param {() => void} onUpdate
 */
function watch(registration, onUpdate) {
  const offer = () => {
    if (registration.waiting && navigator.serviceWorker.controller) onUpdate();
  };
  const follow = () => registration.installing?.addEventListener("statechange", offer);
  registration.addEventListener("updatefound", follow);
  follow();
  offer();

  const refresh = () => {
    if (document.hidden) return;
    registration.active?.postMessage("tidy");
    if (navigator.onLine) registration.update().catch(() => null); // Tried again next time.
  };
  // An installed app is seldom reloaded, so coming back to it counts as a visit.
  document.addEventListener("visibilitychange", refresh);
  addEventListener("online", refresh);
  if (registration.active) refresh();
}

/** Lets the waiting release take over, and reloads this tab alone. */
export function applyUpdate() {
  const waiting = registration?.waiting;
  if (!waiting) return location.reload();
  waiting.addEventListener("statechange", () => location.reload(), { once: true });
  waiting.postMessage("activate");
}
