/** @type {string | undefined} */
let workerURL;

/**
 * Starts the module in a worker. Its script travels inside the loader, so it needs
 * no network and no origin, and always belongs to the page's release.
 * @param {WebAssembly.Module} module
 */
export function startWorker(module) {
  workerURL ??= URL.createObjectURL(new Blob([RELEASE.worker], { type: "text/javascript" }));
  const worker = new Worker(workerURL);
  worker.postMessage(module);
  return worker;
}
