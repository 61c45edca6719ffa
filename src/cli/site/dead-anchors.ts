import {readFile} from "node:fs/promises";
import {join, posix} from "node:path";
import {unescape} from "node:querystring";
import type {Page} from "./outline.js";

/** Links from the course's own pages to ids that are not in the built `site`. Only warnings: a script may add an id. */
export async function deadAnchors(site: string, pages: Page[]): Promise<string[]> {
  const open = async (path: string) =>
    (await import("linkedom")).parseHTML(await readFile(join(site, `${path}.html`), "utf8")).document;
  const warnings: string[] = [];
  for (const {path, file} of pages.filter(({kind}) => kind === "own")) {
    for (const link of (await open(path)).querySelectorAll("main a[href]")) {
      // A fragment with = in it carries state, such as a shared design.
      const [, address, id] = /^(?:([^:#]*)\.html)?#([^=]+)$/.exec(unescape(link.getAttribute("href")!)) ?? [];
      const target = address ? posix.join(posix.dirname(path), address) : path;
      if (id && pages.some((page) => page.path === target) && !(await open(target)).getElementById(id)) {
        warnings.push(`${file} links to ${target}.md#${id}, but that page has no such id.`);
      }
    }
  }
  return warnings;
}
