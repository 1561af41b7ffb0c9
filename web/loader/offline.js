// The page's side of installing, working offline and updating.
import { cacheName } from "./caches.js";

/** @type {ServiceWorkerRegistration | undefined} */
let registration;

/** @returns {OfflineState} what can be told before the service worker is registered */
export function firstOfflineState() {
  if (location.protocol === "file:") return "local";
  return RELEASE.single || origin === "null" || !("serviceWorker" in navigator) ? "unavailable" : "preparing";
}

/** @param {OfflineState} state */
function report(state) {
  if (ardoise.offline === state) return;
  ardoise.offline = state;
  dispatchEvent(new Event("ardoise-offline"));
}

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
  // Chromium and Safari decide by themselves. Firefox would put the question to the visitor.
  if (!navigator.userAgent.includes("Gecko/")) navigator.storage?.persist?.().catch(() => null);
  try {
    const workers = navigator.serviceWorker;
    let controller = workers.controller;
    workers.addEventListener("controllerchange", () => {
      if (controller) onUpdate(); // Another tab accepted the update.
      controller = workers.controller;
    });
    if (downloaded) await (await caches.open(cacheName(site, "inbox"))).put(site + RELEASE.wasm, downloaded);
  } catch (error) {
    console.info("Ardoise will not work offline:", error);
    return report("unavailable");
  }
  const refresh = () => {
    if (document.hidden) return;
    if (!registration?.active) return void register(site, onUpdate);
    check();
    if (navigator.onLine) registration.update().catch(() => null); // Tried again next time.
  };
  // An installed app is seldom reloaded, so coming back to it counts as a visit.
  document.addEventListener("visibilitychange", refresh);
  addEventListener("online", refresh);
  await register(site, onUpdate);
  if (!registration?.active) return;
  if (document.hidden) check();
  refresh();
}

/**
 * Registers the service worker, or tries again after a failure, and follows its installation.
 * @param {string} site
 * @param {() => void} onUpdate
 */
async function register(site, onUpdate) {
  try {
    registration = await navigator.serviceWorker.register(site + "sw.js");
  } catch (error) {
    console.info("Ardoise will not work offline:", error);
    // The copy of an earlier visit may still be there.
    registration = await navigator.serviceWorker.getRegistration(site).catch(() => undefined);
    if (registration?.scope !== site) registration = undefined;
  }
  const mine = registration;
  if (!mine) return report("failed");
  const offer = () => {
    if (mine.waiting && navigator.serviceWorker.controller) onUpdate();
  };
  const follow = () => {
    const candidate = mine.installing ?? mine.waiting;
    candidate?.addEventListener("statechange", () => {
      offer();
      if (candidate.state === "activated" && ardoise.offline !== "ready") check();
      if (candidate.state === "redundant" && !mine.active) report("failed");
    });
  };
  mine.onupdatefound = follow;
  follow();
  offer();
}

/** Has the service worker mend its cache if need be, and reports whether it then holds all that the app needs. */
function check() {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = (event) => report(event.data);
  registration?.active?.postMessage("tidy", [port2]);
}

/** Lets the waiting release take over, and reloads this tab alone. */
export function applyUpdate() {
  const waiting = registration?.waiting;
  if (!waiting) return location.reload();
  waiting.addEventListener("statechange", () => location.reload(), { once: true });
  waiting.postMessage("activate");
}
