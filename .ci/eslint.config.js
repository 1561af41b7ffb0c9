import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  {
    languageOptions: {
      // The site's own are declared in web/globals.d.ts.
      globals: { ...globals.browser, Go: "readonly", OFFLINE: "readonly", RELEASE: "readonly", ardoise: "readonly" },
    },
    rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error", "no-eval": "error", "no-implied-eval": "error" },
  },
];
