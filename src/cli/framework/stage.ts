import {existsSync} from "node:fs";
import {copyFile, mkdir, writeFile} from "node:fs/promises";
import {dirname, join, posix, resolve} from "node:path";
import type {Config} from "@observablehq/framework/dist/config.js";
import {findAssets} from "@observablehq/framework/dist/html.js";
import {parseMarkdown} from "@observablehq/framework/dist/markdown.js";
import {bundleModules, findModule, packageModules} from "../bundle/modules.js";
import {siteStyles} from "../bundle/styles.js";
import type {Course} from "../course/index.js";
import {lineOf, logoPath, pageError} from "../markdown/index.js";
import {sourceRoot} from "../package-paths.js";
import type {Page} from "../site/outline.js";
import {packagesFolder} from "./cells.js";

const themeAddress = "/style.css";

/** Fills Framework's root with the pages, the files they show, the modules they import and the style sheet. Returns warnings. */
export async function stagePages(pages: Page[], course: Course, config: Config): Promise<string[]> {
  const place = async (address: string) => {
    const file = join(config.root, address);
    await mkdir(dirname(file), {recursive: true});
    return file;
  };
  const modules = new Map<string, string>();
  const warnings: string[] = [];

  for (const page of pages) {
    const path = `/${page.path}`;
    // Of the front matter, keep what cannot reach past the page or drop it from the course.
    const {toc, keywords, index} = page.frontMatter;
    const text = `---\n${JSON.stringify({title: page.title, toc, keywords, index})}\n---\n${page.text}`;
    await writeFile(await place(`${path}.md`), text);

    const {imports, files, remote} = references(text, path, config);
    for (const url of remote)
      warnings.push(`${page.file} loads ${url} from another host, which will not work offline.`);
    const missing = (address: string, message: string) =>
      pageError(page, lineOf(page, posix.basename(address, ".js")), message);

    for (const address of imports) {
      const name = address.startsWith(packagesFolder) && address.slice(packagesFolder.length, -".js".length);
      const file = name ? packageModules[name] : findModule(page.root, address);
      if (!file && name) {
        const allowed = '"unit-circle", "unit-circle/figures", "unit-circle/formats" and files beside the page';
        throw missing(name, `a cell cannot import "${name}". It can import ${allowed}, which can import any package.`);
      }
      if (!file) throw missing(address, `the module ${join(page.root, address)} does not exist.`);
      if ((modules.get(address) ?? file) !== file)
        throw missing(address, `the textbook also has a module ${address}: rename yours.`);
      modules.set(address, file);
    }

    for (const address of files) {
      const file = address === logoPath(course) ? join(course.folder, course.logo!) : join(page.root, address);
      if (!existsSync(file)) throw missing(address, `the file ${file} does not exist.`);
      if (address === themeAddress) throw missing(address, `the textbook also has a file ${address}: rename yours.`);
      await copyFile(file, await place(address));
    }
  }

  await bundleModules(modules, [sourceRoot, course.folder], resolve(config.root));
  await writeFile(await place(themeAddress), await siteStyles());
  return warnings;
}

/** The addresses, from the root, of the modules and other files that a page uses. */
function references(text: string, path: string, config: Config): Record<"imports" | "files" | "remote", string[]> {
  const {body, code} = parseMarkdown(text, {...config, path});
  // Looking for assets parses the page as HTML, which is slow where there are many equations.
  const assets = /\s(src|srcset|download)\b|<link/.test(body)
    ? findAssets(body, path)
    : {files: [], localImports: [], globalImports: []};
  const names = code.flatMap(({node}) => [...node.imports.filter(({type}) => type === "local")].map(({name}) => name));
  const attachments = code.flatMap(({node}) => node.files.map(({name}) => name));
  const absolute = (name: string) => posix.resolve(posix.dirname(path), name);
  const isModule = (name: string) => name.endsWith(".js");
  return {
    imports: [...names.filter(isModule), ...assets.localImports].map(absolute),
    files: [...names.filter((name) => !isModule(name)), ...attachments, ...assets.files].map(absolute),
    remote: [...assets.globalImports, ...code.flatMap(({node}) => node.imports.map(({name}) => name))].filter((name) =>
      /^https?:/.test(name)
    )
  };
}
