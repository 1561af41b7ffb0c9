// The build resolves this import to the toolchain's own copy, which defines Go.
import "wasm_exec.js";

/**
 * Starts the module. The program never ends by design, so onStop is called, once,
 * whether it exits, panics or traps; later events no longer reach it.
 * @param {WebAssembly.Module} module
 * @param {(reason: unknown) => void} onStop
 */
export async function runGo(module, onStop) {
  let stopped = false;
  /** @param {unknown} reason */
  const stop = (reason) => {
    if (stopped) return;
    stopped = true;
    onStop(reason);
  };
  const go = new Go();
  go.exit = (code) => stop(new Error(`Go exited with code ${code}`));
  // Every event and timer enters Go through _resume, where a trap would go unnoticed.
  const resume = go._resume.bind(go);
  go._resume = () => {
    try {
      if (!stopped) resume();
    } catch (error) {
      stop(error);
    }
    // wasm_exec.js resumes in a loop until Go has taken the timer that fired.
    if (stopped) go._scheduledTimeouts.clear();
  };
  try {
    go.run(await WebAssembly.instantiate(module, go.importObject)).catch(stop);
  } catch (error) {
    stop(error);
  }
}
