/**
 * Lists what keeps the page's mathematics from being read whole: anything cut, scrolled
 * sideways, small or shortened.
 * @param {number} leastWorking The smallest size, in pixels, of the digits in the working.
 * @returns {string[]}
 */
function boardFaults(leastWorking) { // eslint-disable-line no-unused-vars -- The test calls it.
  const leastDigits = 16;
  const faults = new Set();
  /** @type {(what: string, element: Element) => void} */
  const report = (what, element) => void faults.add(`${what}: ${element.textContent?.slice(0, 40)}`);
  /** @type {(selector: string) => Element[]} */
  const all = (selector) => [...document.querySelectorAll(selector)];
  const places = ".pane, .sentence, .results, .reading, .further, .sheet-solution";

  if (document.documentElement.scrollWidth > innerWidth) faults.add("the page scrolls sideways");

  for (const element of all(`:is(${places}) :is(mn, mi, .digits, .cell, svg text)`)) {
    const box = element.getBoundingClientRect();
    if (box.width === 0 || element.closest(".reserve, [data-passing], .cell-name") || getComputedStyle(element).visibility === "hidden") continue;
    const svg = element.closest("svg.picture");
    const place = svg ?? element.closest(places) ?? element;
    const room = (place.getClientRects().length > 0 ? place : place.parentElement ?? place).getBoundingClientRect();
    if (box.left < room.left - 2 || box.right > room.right + 2) report("cut", element);

    const isScript = element.closest(":is(msup, msub, msubsup, munder) > :not(:first-child), sup");
    if (isScript || !/\d/.test(element.textContent ?? "")) continue;
    const scale = element instanceof SVGGraphicsElement ? Math.abs(element.getScreenCTM()?.a ?? 1) : 1;
    const size = parseFloat(getComputedStyle(element).fontSize) * scale;
    const isWorking = !svg && element.closest(".pane") && !element.closest(".block-title, [data-words], .block-note > p:not([data-large])");
    if (size < (isWorking ? leastWorking : leastDigits) - 0.2) report(`${size.toFixed(0)} px${svg ? " in a picture" : ""}`, element);
  }

  for (const element of all("[data-shortened]:not(mphantom *, [data-unseen] *)")) {
    const digits = /^([\d\s,]+) (digits|chiffres)$/.exec(element.lastElementChild?.textContent ?? "");
    if (!digits || Number(digits[1].replace(/\D/g, "")) <= 30) report("shortened", element);
  }

  if (document.documentElement.dataset.mode === "lecture") {
    const stage = document.querySelector(".stage")?.getBoundingClientRect();
    for (const picture of all(".stage .block-picture > svg")) {
      const box = picture.getBoundingClientRect();
      if (stage && (box.top < stage.top - 2 || box.bottom > stage.bottom + 2) && box.bottom > stage.top && box.top < stage.bottom) report("half scrolled away", picture);
    }
  }
  return [...faults].slice(0, 4);
}

/**
 * Whether the note that opens the working is on the screen. A problem too long to stay pinned
 * there must be written again, whole, at the start of a line that is.
 * @returns {boolean}
 */
function isProblemInSight() { // eslint-disable-line no-unused-vars -- The test calls it.
  const problem = document.querySelector(".work > .block-note:first-child");
  if (!problem) return true;
  const inSight = [...document.querySelectorAll(".work > .block-note")].filter((note) => {
    const box = note.getBoundingClientRect();
    return box.bottom > 0 && box.top < innerHeight;
  });
  const [asked] = problem.textContent.split(/[≡=]|\sdans\s/);
  return inSight.some((note) => note === problem || (asked.length > 20 && note.textContent.startsWith(asked)));
}
