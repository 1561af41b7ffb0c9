// The globals that the scripts share with the build and with Go.

/** Written into the loader by cmd/build. Paths are relative to the site's folder. */
declare const RELEASE: {
  single: boolean;
  wasm: string;
  font: string;
  payload: string;
  wasmSize: number;
  gzipSize: number;
  /** The source of worker.js, bundled. */
  worker: string;
};

/** Written into the service worker by cmd/build. The module's hash is that of its inflated bytes. */
declare const OFFLINE: {
  release: string;
  /** The gzipped JSON of every page's text, by name. */
  pages: string;
  files: Record<string, { sha256: string; type: string }>;
  /** The files that the app can run without. */
  optional: string[];
};

/** Whether the site would work with no network. "local" is a page opened from a file; "unavailable" has no service worker. */
type OfflineState = "ready" | "local" | "preparing" | "failed" | "unavailable";

/** What the loader offers to Go. */
declare var ardoise: {
  /** Whether this is the one-file edition. */
  single: boolean;
  /** A URL that fetch can read the math font from. */
  fontURL: string;
  /** Runs the module in a new worker, which accepts messages at once and fires error if Go stops. */
  startWorker(): Worker;
  /** Gives each field the value that its data-holds names. */
  fillFields(): void;
  /** The window receives the event "ardoise-offline" when this changes. */
  offline: OfflineState;
  /** Whether a newer release is ready. */
  updateReady: boolean;
  /** Set by Go; called when updateReady becomes true. */
  onupdate: (() => void) | null;
  /** Reloads this tab on the newer release. */
  applyUpdate(): void;
};

/** The gzipped module and the font in base64, for pages that cannot fetch. */
declare var ardoisePayload: { wasm: string; font: string } | undefined;

/** The module, which the head script starts compiling if the site is cached. */
declare var ardoiseCached: Promise<WebAssembly.Module | undefined> | undefined;

/** go-app reads its settings through this. */
declare var goappGetenv: (name: string) => string;

declare module "wasm_exec.js";

/** Defined by wasm_exec.js. */
declare class Go {
  importObject: WebAssembly.Imports;
  exit: (code: number) => void;
  run(instance: WebAssembly.Instance): Promise<void>;
  _resume(): void;
  _scheduledTimeouts: Map<number, number>;
}
