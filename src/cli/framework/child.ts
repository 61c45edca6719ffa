import {readFile, writeFile} from "node:fs/promises";
import {join, resolve} from "node:path";
import {build, FileBuildEffects} from "@observablehq/framework/dist/build.js";
import {normalizeConfig} from "@observablehq/framework/dist/config.js";
import {transform} from "esbuild";
import type MarkdownIt from "markdown-it";
import {extendMarkdown, pageFinder} from "../markdown/index.js";
import {packageRoot} from "../package-paths.js";
import {deadAnchors} from "../site/dead-anchors.js";
import {sidebar} from "../site/sidebar.js";
import {UserError} from "../user-error.js";
import {adaptCells} from "./cells.js";
import type {Built, Job, Reply} from "./index.js";
import {copyKatexStyles, supplyLibraries} from "./libraries.js";
import {finishPage} from "./page-html.js";
import {stagePages} from "./stage.js";

process.once("message", async (job: Job) => {
  const reply: Reply = await buildHere(job).catch((error: Error) =>
    error instanceof UserError ? {error: error.message, expected: true} : {error: String(error.stack), expected: false}
  );
  process.send!(reply, () => process.exit());
});
process.once("disconnect", () => process.exit(1));

async function buildHere({outline, only, offline}: Job): Promise<Built> {
  const {settings} = outline.course;
  const pages = outline.pages.filter(({path}) => only.includes(path));
  const config = normalizeConfig({
    ...(await readSharedConfig()),
    title: settings.title,
    pages: sidebar(outline.pages),
    markdownIt: (md: MarkdownIt) => adaptCells(extendMarkdown(md, outline), pageFinder(outline))
  });
  config.paths = () => pages.map(({path}) => `/${path}`);

  const cache = join(config.root, ".observablehq", "cache");
  await supplyLibraries(cache);
  const warnings = await stagePages(pages, outline.course, config);
  const silent = {logger: {log() {}, warn() {}}, output: {write() {}}};
  await build({config}, new FileBuildEffects(config.output, cache, silent));
  warnings.push(...(await deadAnchors(config.output, pages)));

  const katexStyles = await copyKatexStyles(config.output);
  for (const {path} of pages) {
    const file = join(config.output, `${path}.html`);
    await writeFile(file, finishPage(await readFile(file, "utf8"), {path, settings, katexStyles, offline}));
  }
  return {output: resolve(config.output), warnings};
}

async function readSharedConfig(): Promise<object> {
  const {code} = await transform(await readFile(join(packageRoot, "observablehq.config.ts")), {loader: "ts"});
  return (await import(`data:text/javascript,${encodeURIComponent(code)}`)).default;
}
