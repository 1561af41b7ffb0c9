// Runs inline before first paint: applies the link's and the visitor's settings, and
// fetches the loader, on a first visit once it can no longer delay the first content.
import { compileCached } from "./loader/cached.js";
import { showFailure, translate } from "./loader/shell.js";

/** @param {string} key a key of the link, whose values are plain words */
function linkValue(key) {
  return location.hash.match(`[#&]${key}=(\\w+)(&|$)`)?.[1];
}

/** @returns {{lang?: string, theme?: string}} */
function storedSettings() {
  try {
    return JSON.parse(localStorage["ardoise:settings"]) ?? {};
  } catch {
    return {};
  }
}

function servedFromCache() {
  try {
    return Boolean(navigator.serviceWorker.controller);
  } catch {
    return false;
  }
}

/** How long a cached start may show nothing, in milliseconds. Setting a preview that is gone in a blink would only delay it. */
const previewDelay = 700;

/** @param {string} loaderURL @param {string} moduleURL */
function startLoading(loaderURL, moduleURL) {
  const loader = document.createElement("script");
  loader.src = loaderURL;
  loader.onerror = () => showFailure("download");
  // Appending the same script twice runs it once.
  const load = () => document.head.append(loader);
  if (servedFromCache()) {
    globalThis.ardoiseCached = compileCached(moduleURL);
    load();
    root.classList.add("hurried");
    setTimeout(() => root.classList.remove("hurried"), previewDelay);
  } else {
    requestAnimationFrame(() => setTimeout(load));
    addEventListener("load", load); // A background tab paints no frame.
  }
}

const root = document.documentElement;
const { loader, module } = document.currentScript?.dataset ?? {};
if (loader && module) startLoading(loader, module);

const { lang } = storedSettings();
const wishes = [linkValue("lang"), lang, ...navigator.languages.map((tag) => tag.split("-")[0])];
root.lang = wishes.find((wish) => wish === "fr" || wish === "en") ?? "en";
const darkSystem = matchMedia("(prefers-color-scheme: dark)");
darkSystem.onchange = () => {
  const { theme } = storedSettings();
  root.dataset.theme = theme === "dark" || (theme !== "light" && darkSystem.matches) ? "dark" : "light";
};
darkSystem.dispatchEvent(new Event("change"));
const mode = linkValue("mode");
if (mode === "lecture" || mode === "practice" || mode === "embed") root.dataset.mode = mode;
translate(document.head);
