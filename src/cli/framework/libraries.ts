import {existsSync, readFileSync} from "node:fs";
import {cp, mkdir, readFile} from "node:fs/promises";
import {createRequire} from "node:module";
import {join} from "node:path";
import type {Plugin} from "esbuild";
import {bundle} from "../bundle/esbuild.js";
import {packageRoot} from "../package-paths.js";
import {UserError} from "../user-error.js";

/** Framework's built-ins that work here: d3, Plot, aq, html, Inputs, tex, and FileAttachment's csv. */
const supplied = ["d3", "d3-dsv", "@observablehq/plot", "arquero", "htl", "isoformat", "katex"];

/** Framework looks up a version of each of these even when no page uses it. An empty folder answers. */
const unused = [
  "@observablehq/sample-datasets",
  "apache-arrow",
  "echarts",
  "leaflet",
  "lodash",
  "mapbox-gl",
  "parquet-wasm",
  "react",
  "react-dom",
  "topojson-client"
];

/**
 * Framework fills its cache of libraries from a CDN, whatever is installed. This answers its requests from
 * node_modules instead, so only what the pages use is bundled, and nothing in this process can reach the network.
 */
export async function supplyLibraries(cache: string): Promise<void> {
  for (const folder of [...supplied.map(withVersion), ...unused.map((name) => `${name}@0.0.0`)]) {
    await mkdir(join(cache, "_npm", folder), {recursive: true});
  }
  globalThis.fetch = async (url) => {
    const [, name, file] = /^\/(?:npm\/)?((?:@[^/]+\/)?[^/@]+)[^/]*\/?(.*)$/.exec(new URL(String(url)).pathname) ?? [];
    if (!supplied.includes(name)) {
      throw new UserError(
        `A page uses the library "${name}", which would come from another host. The built-in libraries are d3, Plot, ` +
          "aq, html, Inputs and tex. Install any other with npm, and import it from a module beside the page."
      );
    }
    if (file !== "+esm") return new Response(await readFile(join(folderOf(name), file)));
    const [{text}] = await bundle({entryPoints: [name], absWorkingDir: packageRoot, plugins: [sharedD3]});
    return new Response(text, {headers: {"content-type": "application/javascript"}});
  };
}

/** Copies KaTeX's style sheet and fonts to where Framework's `tex` would put them, and returns the sheet's address. */
export async function copyKatexStyles(output: string): Promise<string> {
  const [from, to] = [join(folderOf("katex"), "dist"), `_npm/${withVersion("katex")}/dist`];
  await cp(join(from, "fonts"), join(output, to, "fonts"), {
    recursive: true,
    filter: (file) => !/\.(ttf|woff)$/.test(file)
  });
  await cp(join(from, "katex.min.css"), join(output, to, "katex.min.css"));
  return `${to}/katex.min.css`;
}

const sharedD3: Plugin = {
  name: "shared-d3",
  setup: (build) =>
    build.onResolve({filter: /^d3$/}, ({kind}) =>
      kind === "entry-point" ? null : {path: `/npm/${withVersion("d3")}/+esm`, external: true}
    )
};

/** Not require.resolve, because most of these packages do not export their package.json. */
function folderOf(name: string): string {
  const candidates = createRequire(import.meta.url).resolve.paths(name) ?? [];
  const folder = candidates.map((modules) => join(modules, name)).find(existsSync);
  if (!folder) throw new UserError(`The package ${name} is missing. Run "npm install".`);
  return folder;
}

function withVersion(name: string): string {
  return `${name}@${JSON.parse(readFileSync(join(folderOf(name), "package.json"), "utf8")).version}`;
}
