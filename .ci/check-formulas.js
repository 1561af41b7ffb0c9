// Reads a document as pandoc's JSON, and complains of each formula that KaTeX or MathJax cannot
// parse, and of any TeX that pandoc did not take for a formula.
import { readFileSync } from "node:fs";
import katex from "katex";
import mathjax from "mathjax";

const formulas = new Map();
JSON.parse(readFileSync(0, "utf8"), (_, node) => {
  if (node?.t === "Math") formulas.set(node.c[1], node.c[0].t === "DisplayMath");
  if (node?.t === "RawInline" || node?.t === "RawBlock" || (node?.t === "Str" && /[$\\]/.test(node.c))) {
    console.error(`not read as a formula: ${node.c}`);
  }
  return node;
});
if (formulas.size === 0) console.error("the document has no formula");

const MathJax = await mathjax.init({
  loader: { load: ["input/tex"] },
  // Without these two settings, MathJax draws its errors instead of reporting them.
  tex: {
    packages: { "[-]": ["noundefined"] },
    formatError: (_, error) => {
      throw new Error(`MathJax: ${error.message}`);
    },
  },
});
for (const [tex, display] of formulas) {
  try {
    katex.renderToString(tex, { displayMode: display, output: "mathml", strict: "ignore" });
    await MathJax.tex2mmlPromise(tex, { display });
  } catch (error) {
    console.error(`${error.message}\n  in ${tex.slice(0, 200)}`);
  }
}
console.log(`${formulas.size} distinct formulas were read`);
