// Removes what would end go-app before the app could catch it.

/** go-app cannot parse an address with a stray %: make it the escape of itself. */
function repairFragment() {
  const repaired = location.hash.replace(/%(?![0-9a-f]{2})/gi, "%25");
  if (repaired !== location.hash) history.replaceState(history.state, "", repaired);
}

/**
 * @param {string} name
 * @param {unknown} value
 */
function replaceGlobal(name, value) {
  Object.defineProperty(globalThis, name, { value, configurable: true });
}

/** @returns {Storage} one that lasts as long as the page */
function memoryStorage() {
  /** @type {Map<string, string>} */
  const items = new Map();
  /** @type {Storage} */
  const methods = {
    get length() {
      return items.size;
    },
    key: (index) => [...items.keys()][index] ?? null,
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => void items.set(key, String(value)),
    removeItem: (key) => void items.delete(key),
    clear: () => items.clear(),
  };
  return Object.create(methods); // Inherited, so that Object.keys lists none.
}

/**
 * Every minute go-app reads each key of localStorage, and deletes those that look like
 * its own expired states. It finds them with Object.keys, so that lists only ours.
 * @param {Storage} storage
 */
function hideForeignKeys(storage) {
  return new Proxy(storage, {
    ownKeys: () => Object.keys(storage).filter((key) => key.startsWith("ardoise:")),
    get(_, name) {
      const member = Reflect.get(storage, name);
      return typeof member === "function" ? member.bind(storage) : member;
    },
    set: (_, name, value) => Reflect.set(storage, name, value),
  });
}

/** Gives go-app the globals that it expects, in a form that never throws. */
export function shieldGoApp() {
  globalThis.goappGetenv = () => "";
  repairFragment();
  addEventListener("popstate", repairFragment); // Added first, so it runs before Go's handler.

  for (const name of /** @type {const} */ (["localStorage", "sessionStorage"])) {
    try {
      globalThis[name].getItem("ardoise:settings");
    } catch {
      replaceGlobal(name, memoryStorage());
    }
  }
  replaceGlobal("localStorage", hideForeignKeys(localStorage));
  try {
    new BroadcastChannel("ardoise").close();
  } catch {
    replaceGlobal("BroadcastChannel", undefined);
  }
}
