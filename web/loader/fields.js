/**
 * Gives fields the values that data-holds has between bars. One that was just typed in
 * already has its value, so its caret and a pending dead key are left alone.
 * It runs after every drawing, and would take Go five calls into JavaScript for each field.
 */
export function fillFields() {
  for (const field of /** @type {NodeListOf<HTMLInputElement>} */ (document.querySelectorAll("[data-holds]"))) {
    const value = field.dataset.holds?.slice(1, -1) ?? "";
    if (field.value !== value) field.value = value;
  }
}
