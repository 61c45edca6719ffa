import js from "@eslint/js";
import {defineConfig} from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

/** Each folder of src/ and the folders it may import. Pages and their modules may import all but cli. */
const layers = {
  dsp: [],
  formats: ["dsp"],
  figures: ["dsp", "formats"],
  jupyter: ["dsp", "figures", "cells"],
  cells: ["dsp", "formats", "figures"],
  grading: ["dsp", "formats", "figures"],
  chapters: ["dsp", "formats", "figures", "cells"],
  labs: ["dsp", "formats", "figures", "cells", "grading"],
  workbench: ["dsp", "formats", "figures"]
};
const folders = [...Object.keys(layers), "cli"];

const importRules = Object.entries(layers).map(([layer, allowed]) => {
  const forbidden = folders.filter((folder) => folder !== layer && !allowed.includes(folder));
  const patterns = [
    {
      regex: `^(\\.\\./)+(${forbidden.join("|")})/`,
      message: `${layer} may import: ${allowed.join(", ") || "nothing"}.`
    },
    {regex: "^node:", message: "Only cli may use Node: everything else also runs in the browser."}
  ];
  return {files: [`src/${layer}/**`], rules: {"no-restricted-imports": ["error", {patterns}]}};
});

export default defineConfig(
  {ignores: ["dist", "lib", "**/.observablehq"]},
  js.configs.recommended,
  typescript.configs.recommended,
  {languageOptions: {globals: {...globals.browser, ...globals.node}}},
  {files: ["src/**/*.ts"], rules: {"@typescript-eslint/explicit-module-boundary-types": "error"}},
  {
    files: ["src/dsp/**", "src/formats/**"],
    rules: {"no-restricted-globals": ["error", "window", "document", "navigator", "process", "Buffer"]}
  },
  importRules
);
