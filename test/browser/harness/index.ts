import type {Browser} from "playwright-core";
import {afterAll, inject} from "vitest";
import {launchChromium} from "./chromium.js";
import {visit, type Visit, type VisitOptions} from "./visit.js";

export type {Visit, VisitOptions};

/** The site under test: its address (ending in a slash), its folder, and the pages that were built. */
export const site = inject("site");

let browser: Promise<Browser> | undefined;

afterAll(async () => (await browser)?.close());

/**
 * Opens a page, such as "chapters/notch" or "workbench#…", or a whole URL, in a fresh browser context. Whatever is
 * still open closes after the file's last test.
 */
export async function openPage(path: string, options?: VisitOptions): Promise<Visit> {
  const url = /^http:/.test(path) ? path : site.url + path.replace(/^([^?#]*?)(\.html)?(?=[?#]|$)/, "$1.html");
  return visit(await (browser ??= launchChromium()), url, options);
}
