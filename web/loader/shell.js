// The parts of page.html that are not the app's: their language and the failure panel.

/**
 * Puts the shell's texts in the page's language. They are written in English,
 * with the French in data-fr.
 * @param {ParentNode} parent
 */
export function translate(parent) {
  if (document.documentElement.lang !== "fr") return;
  for (const element of parent.querySelectorAll("[data-fr]")) {
    const french = element.getAttribute("data-fr") ?? "";
    if (element instanceof HTMLMetaElement) element.content = french;
    else element.textContent = french;
  }
}

/** @returns {Promise<unknown>} settled once the whole page is parsed */
export function parsed() {
  return new Promise((resolve) => {
    if (document.readyState === "loading") addEventListener("DOMContentLoaded", resolve);
    else resolve(null);
  });
}

/**
 * Says why the app is not running, and offers to reload: the link holds the input.
 * @param {"download" | "browser" | "exit"} cause
 */
export async function showFailure(cause) {
  await parsed();
  const template = document.querySelector("#boot-panel");
  if (!(template instanceof HTMLTemplateElement)) return;
  const panel = template.content;
  panel.querySelectorAll(`[data-cause]:not([data-cause~=${cause}])`).forEach((other) => other.remove());
  translate(panel);
  const button = panel.querySelector("button");
  button?.addEventListener("click", () => location.reload());
  template.replaceWith(panel);
  button?.focus();
  document.querySelector("#boot-bar")?.remove();
  document.querySelector("main")?.setAttribute("data-state", "error");
}
