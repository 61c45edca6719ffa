import type MarkdownIt from "markdown-it";
import type {Outline} from "../site/outline.js";
import {editableFences, scrollingTables} from "./blocks.js";
import {containers} from "./containers.js";
import {pageFinder} from "./context.js";
import {headings} from "./headings.js";
import {links} from "./links.js";
import {math} from "./math.js";
import {units} from "./units.js";

export {editableCellModule} from "./blocks.js";
export {lineOf, pageError, pageFinder, type PageOf} from "./context.js";
export {logoPath} from "./home.js";

/** Adds the textbook's extensions to markdown-it. Its `env` must carry the page's `path`, such as "/chapters/notch". */
export function extendMarkdown(md: MarkdownIt, outline: Outline): MarkdownIt {
  const pageOf = pageFinder(outline);
  math(md, pageOf);
  headings(md, pageOf, outline.course);
  containers(md, pageOf, outline);
  links(md, pageOf, outline);
  units(md);
  scrollingTables(md);
  editableFences(md);
  return md;
}
