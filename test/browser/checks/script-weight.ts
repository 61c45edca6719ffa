import {gzipSync} from "node:zlib";
import type {Page} from "playwright-core";

/** The gzipped bytes of every script that the page has loaded so far, its own inline cells included. */
export async function scriptWeight(page: Page): Promise<number> {
  const scripts = await page.evaluate(() => {
    const loaded = performance.getEntriesByType("resource").filter(({name}) => /\.(js|wasm)$/.test(name));
    const fetched = [...new Set(loaded.map(({name}) => name))].map(async (url) => (await fetch(url)).text());
    return Promise.all([...fetched, [...document.scripts].map(({text}) => text).join("")]);
  });
  return scripts.reduce((bytes, text) => bytes + gzipSync(text).length, 0);
}
