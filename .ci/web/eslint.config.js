// Paths are relative to the top of the repository, where check runs eslint.
import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  {
    linterOptions: { reportUnusedDisableDirectives: "error" },
    rules: {
      eqeqeq: "error",
      "no-var": "error",
      "prefer-const": "error",
      "no-eval": "error",
      "no-implied-eval": "error",
      "no-new-func": "error",
    },
  },
  {
    files: ["assets/page/**/*.js"],
    languageOptions: { sourceType: "script", globals: globals.browser },
    rules: {
      // The scripts share one scope. eslint reads one at a time, so these are left to tsc, which reads them together.
      "no-undef": "off",
      "no-unused-vars": ["error", { vars: "local" }],
      "no-redeclare": ["error", { builtinGlobals: false }],
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({
          property,
          message: "Captions and names must stay text: use textContent.",
        })),
      ],
    },
  },
  {
    // The tests run in Node, and hand functions to the browser.
    files: [".ci/web/*.js"],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
];
