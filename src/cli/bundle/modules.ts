import {existsSync} from "node:fs";
import {mkdir, writeFile} from "node:fs/promises";
import {dirname, join} from "node:path";
import type {BuildOptions, OutputFile, Plugin} from "esbuild";
import {editableCellModule} from "../markdown/index.js";
import {packageRoot, sourceRoot} from "../package-paths.js";
import {UserError} from "../user-error.js";
import {apiSummary} from "./api-summary.js";
import {bundle} from "./esbuild.js";

/** The names by which pages import the package, and their sources. */
export const packageModules: Record<string, string> = {
  "unit-circle": join(sourceRoot, "dsp/index.ts"),
  "unit-circle/formats": join(sourceRoot, "formats/index.ts"),
  "unit-circle/figures": join(sourceRoot, "figures/index.ts"),
  [editableCellModule]: join(sourceRoot, "cells/editable-cell.ts")
};

/** The file behind an address such as "/chapters/notch/steps.js", which may be TypeScript. */
export function findModule(root: string, address: string): string | undefined {
  return [address, address.replace(/\.js$/, ".ts")].map((path) => join(root, path)).find(existsSync);
}

const ownPackage: Plugin = {
  name: "unit-circle",
  setup: (build) =>
    build.onResolve({filter: /^unit-circle(\/|$)/}, ({path}) =>
      packageModules[path] ? {path: packageModules[path]} : null
    )
};

const shared: BuildOptions = {
  plugins: [apiSummary, ownPackage],
  external: ["npm:*", "observablehq:*"],
  loader: {".css": "text", ".csv": "text", ".dat": "text"},
  // An instructor's modules may use the libraries that this package brings.
  nodePaths: [join(packageRoot, "node_modules"), dirname(packageRoot)]
};

const workerAddress = /import\.meta\.resolve\(["'`](\/[^"'`]+\.worker\.js)["'`]\)/g;

/**
 * Bundles each module (address → source file) to its address under `out`. What they share goes into common chunks,
 * so a module's state exists once in a page. Each worker is bundled whole; `roots` is where workers are looked for.
 */
export async function bundleModules(modules: Map<string, string>, roots: string[], out: string): Promise<void> {
  const workers = new Set([...modules.keys()].filter((address) => address.endsWith(".worker.js")));
  const save = async (files: OutputFile[]) => {
    for (const {path, text} of files) {
      for (const [, address] of text.matchAll(workerAddress)) workers.add(address);
      await mkdir(dirname(path), {recursive: true});
      await writeFile(path, text);
    }
  };

  const entryPoints = [...modules]
    .filter(([address]) => !workers.has(address))
    .map(([address, file]) => ({in: file, out: address.slice(1).replace(/\.js$/, "")}));
  await save(await bundle({...shared, entryPoints, outdir: out, splitting: true, chunkNames: "chunks/[name]-[hash]"}));

  for (const address of workers) {
    const file = roots.map((root) => findModule(root, address)).find(Boolean);
    if (!file) throw new UserError(`A module starts the worker ${address}, which is not in ${roots.join(" or ")}.`);
    await save(await bundle({...shared, entryPoints: [file], outfile: join(out, address)}));
  }
}
