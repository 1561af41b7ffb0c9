// Runs in every page before its own scripts, and takes the times that the benchmark asks for.
(() => {
  const main = () => document.querySelector("main");
  const isSettled = () => ["ready", "error"].includes(main()?.dataset.state ?? "");

  /** @type {WebAssembly.Memory | undefined} */
  let memory;
  const instantiate = WebAssembly.instantiate;
  Object.assign(WebAssembly, {
    /** @type {(module: WebAssembly.Module, imports: WebAssembly.Imports) => Promise<WebAssembly.Instance>} */
    instantiate: async (module, imports) => {
      const instance = await instantiate(module, imports);
      memory = /** @type {WebAssembly.Memory} */ (instance.exports.mem);
      return instance;
    },
  });

  /** @returns {Promise<void>} once the page is ready, or shows an error */
  function settled() {
    return new Promise((resolve) => {
      const observer = new MutationObserver(check);
      function check() {
        if (!isSettled()) return;
        observer.disconnect();
        resolve();
      }
      observer.observe(document, { subtree: true, childList: true, attributeFilter: ["data-state"] });
      check();
    });
  }

  const requestFrame = requestAnimationFrame;
  const frame = () => new Promise(requestFrame);
  let framesRequested = 0;
  globalThis.requestAnimationFrame = (callback) => {
    framesRequested++;
    return requestFrame(callback);
  };

  /** @returns {Promise<unknown>} in the next task, which comes after the frame's style, layout and paint */
  function nextTask() {
    const channel = new MessageChannel();
    channel.port2.postMessage(null);
    return new Promise((resolve) => (channel.port1.onmessage = resolve));
  }

  /**
   * Times an action until its result is painted, in the next frame if the app left work for that one.
   * @param {() => void} action
   * @param {boolean} [ownTask] to act as an event does; else the action starts a frame, and no wait for the screen is counted
   */
  async function time(action, ownTask) {
    await frame();
    if (ownTask) await nextTask();
    const start = performance.now();
    const requested = framesRequested;
    action();
    if (ownTask || framesRequested > requested || !isSettled()) {
      await settled();
      await frame();
    }
    await nextTask();
    return performance.now() - start;
  }

  /** @param {string} selector @param {string} value */
  function type(selector, value) {
    const field = /** @type {HTMLInputElement} */ (document.querySelector(selector));
    field.value = value;
    field.dispatchEvent(new Event("input", { bubbles: true }));
  }

  /** Extended Euclid, recording nothing. @param {string} a @param {string} b */
  function bezout(a, b) {
    const start = performance.now();
    let [r, s, x, y, u, v] = [BigInt(a), BigInt(b), 1n, 0n, 0n, 1n];
    while (s !== 0n) {
      const q = r / s;
      [r, s, x, y, u, v] = [s, r - q * s, u, v, x - q * u, y - q * v];
    }
    return { u: String(x), v: String(y), time: performance.now() - start };
  }

  const started = settled().then(() => performance.now());
  /** @type {PerformanceEntry[]} */
  const longTasks = [];
  new PerformanceObserver((list) => longTasks.push(...list.getEntries())).observe({ type: "longtask" });

  Object.assign(globalThis, {
    probe: {
      started,
      bezout,
      /** @param {string} key */
      press: (key) => time(() => document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true, cancelable: true }))),
      /** @param {string} selector @param {string} value */
      type: (selector, value) => time(() => type(selector, value)),
      /** @param {string} link */
      open: (link) => time(() => {
        history.pushState(null, "", link);
        dispatchEvent(new PopStateEvent("popstate"));
      }, true),
      megabytes: () => (memory?.buffer.byteLength ?? 0) / 1e6,
      /** The longest task since the last call, after the start. The browser reports none under 50 ms. */
      async longestTask() {
        const after = await started;
        await frame();
        await nextTask();
        return Math.max(0, ...longTasks.splice(0).filter((task) => task.startTime > after).map((task) => task.duration));
      },
    },
  });
})();
