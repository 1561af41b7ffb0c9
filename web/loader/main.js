// The loader: defines globalThis.ardoise, gets the module and starts Go.
import { fillFields } from "./fields.js";
import { runGo } from "./go.js";
import { loadApp } from "./module.js";
import { applyUpdate, firstOfflineState, keepOffline } from "./offline.js";
import { parsed, showFailure } from "./shell.js";
import { shieldGoApp } from "./shield.js";
import { startWorker } from "./workers.js";

/** The longest that a slow font may hold back the app, in milliseconds. */
const fontPatience = 2000;

// The app changes the address with pushState, so URLs are resolved against this one.
const site = RELEASE.single ? location.href : new URL(".", location.href).href;

/** @param {number} fraction of the module received */
function showProgress(fraction) {
  document.querySelector("#boot-bar")?.setAttribute("value", String(fraction));
}

/** Names the loading bar, and removes it when the app replaces the static content. */
async function manageBar() {
  await parsed();
  const bar = document.querySelector("#boot-bar");
  if (document.documentElement.lang === "fr") bar?.setAttribute("aria-label", bar.getAttribute("data-fr") ?? "");
  const content = document.body.firstElementChild;
  new MutationObserver((_, observer) => {
    if (content?.isConnected) return;
    bar?.remove();
    observer.disconnect();
  }).observe(document.body, { childList: true });
}

/** Waits for the stylesheet and the font, so that what the app measures and draws stays put. */
async function styled() {
  await parsed();
  if (document.styleSheets.length === 0 && document.readyState !== "complete") {
    await new Promise((resolve) => addEventListener("load", resolve));
  }
  await Promise.race([
    document.fonts.load('1em "Ardoise Math"').catch(() => null),
    new Promise((resolve) => setTimeout(resolve, fontPatience)),
  ]);
}

/** @param {unknown} reason */
function onExit(reason) {
  console.error(reason);
  document.body.firstElementChild?.setAttribute("inert", "");
  showFailure("exit");
}

async function start() {
  if (!("WebAssembly" in globalThis && "DecompressionStream" in globalThis)) {
    showFailure("browser");
    return;
  }
  const [app] = await Promise.all([loadApp(site, showProgress), styled(), manageBar()]);
  globalThis.ardoise = {
    single: RELEASE.single,
    fontURL: app.fontURL,
    startWorker: () => startWorker(app.module),
    fillFields,
    offline: firstOfflineState(),
    updateReady: false,
    onupdate: null,
    applyUpdate,
  };
  shieldGoApp();
  await runGo(app.module, onExit);
  if (!RELEASE.single) {
    keepOffline(site, app.downloaded, () => {
      ardoise.updateReady = true;
      ardoise.onupdate?.();
    });
  }
}

start().catch((error) => {
  console.error(error);
  showFailure("download");
});
