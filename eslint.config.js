import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

export default [
  { ignores: ["target", "dist", "test-results"] },
  js.configs.recommended,
  ...typescript.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ["web/loader.js"], languageOptions: { globals: globals.browser } },
  { files: ["web/foata-worker-start.js"], languageOptions: { globals: globals.worker } },
];
