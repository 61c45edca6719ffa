import {posix} from "node:path";
import type MarkdownIt from "markdown-it";
import type {Outline, Page} from "../site/outline.js";
import {lineOf, pageError, type PageOf} from "./context.js";

const anchor = /<a\s([^>]*?)\bhref=(["'])(.*?)\2([^>]*)>([^]*?)<\/a>/g;
const numberSign = /(?<=^|[\s>(])#(?=$|[\s<.,:;)'’])/;

/** Links between pages follow the course. This works on the rendered page, so links written as HTML follow it too. */
export function links(md: MarkdownIt, pageOf: PageOf, outline: Outline): void {
  const render = md.renderer.render.bind(md.renderer);
  md.renderer.render = (tokens, options, env) =>
    render(tokens, options, env).replace(anchor, (link, before, quote, href: string, after, text: string) => {
      const from = pageOf(env);
      const [, address, suffix] = /^([^?#]*)(.*)$/.exec(href)!;
      if (address === "" || /^(\w+:|\/\/)/.test(address) || /\bdownload\b/.test(before + after)) return link;
      const file = posix.resolve("/", posix.dirname(from.path), decodeURI(address).replace(/\/$/, "/index"));
      const path = file.slice(1).replace(/\.(md|html)$/, "");
      // Framework copies a linked file only if the link is a download.
      if (posix.extname(path)) return link.replace("<a", "<a download");

      const absent = outline.leftOut.find((page) => page.path === path);
      if (absent) return nameInstead(text, md.utils.escapeHtml(absent.title));
      const target = outline.pages.find((page) => page.path === path);
      if (!target) throw deadLink(from, decodeURI(href));
      const label = target.number ? text.replace(numberSign, String(target.number)) : text;
      return `<a ${before}href=${quote}/${encodeURI(path)}.html${suffix}${quote}${after}>${label}</a>`;
    });
}

/** A chapter that is left out has no number, so "chapter #" becomes "the chapter “Its title”". */
function nameInstead(text: string, title: string): string {
  return text
    .replace(/\b([Cc])hapter(?=\s#)/, (_, initial) => `${initial === "C" ? "The" : "the"} chapter`)
    .replace(numberSign, () => `“${title}”`);
}

function deadLink(from: Page, href: string): Error {
  const hint = from.kind === "own" ? " A page of your own must be listed under pages: in course.yaml." : "";
  return pageError(from, lineOf(from, href), `the link to ${href} leads to no page.${hint}`);
}
