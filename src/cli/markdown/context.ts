import type {Outline, Page} from "../site/outline.js";
import {UserError} from "../user-error.js";

/** What the Markdown extensions know of the page in hand, from markdown-it's `env`. */
export type PageOf = (env: {path: string}) => Page;

export function pageFinder({pages}: Outline): PageOf {
  return (env) => pages.find(({path}) => `/${path}` === env.path)!;
}

/** `line` counts from 0, as markdown-it does. */
export function pageError(page: Page, line: number, message: string): UserError {
  return new UserError(`${page.file}:${line + 1}: ${message}`);
}

/** The first line that holds `text`: inline tokens do not know theirs. */
export function lineOf(page: Page, text: string): number {
  return page.text.slice(0, Math.max(0, page.text.indexOf(text))).split("\n").length - 1;
}
