// A worker's start-up. Its first message is the compiled module; the others are for
// Go, and wait here until it has set onmessage.
import { runGo } from "./loader/go.js";

/** @type {unknown[]} */
const early = [];

/** @param {MessageEvent} event */
function hold(event) {
  event.stopImmediatePropagation();
  early.push(event.data);
}

/**
 * Only an uncaught exception fires the Worker's error event; a rejection does not.
 * @param {unknown} reason
 */
function fail(reason) {
  setTimeout(() => {
    throw reason;
  });
}

/** Delivers the held messages, in order, as soon as Go listens. */
function release() {
  if (!self.onmessage) {
    setTimeout(release, 5);
    return;
  }
  removeEventListener("message", hold);
  for (const data of early.splice(0)) dispatchEvent(new MessageEvent("message", { data }));
}

/** @param {MessageEvent<WebAssembly.Module>} event */
function start(event) {
  addEventListener("message", hold);
  runGo(event.data, fail).then(release);
}

addEventListener("message", start, { once: true });
addEventListener("messageerror", () => fail(new Error("the worker could not receive a message")));
