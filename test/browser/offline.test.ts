import {cpSync, writeFileSync} from "node:fs";
import {join} from "node:path";
import type {Page} from "playwright-core";
import {expect, onTestFinished, test} from "vitest";
import {replaceOutput} from "../../src/cli/build/output-folder.js";
import {loadCourse} from "../../src/cli/course/index.js";
import {listen, serveFiles} from "../../src/cli/server/static-server.js";
import {buildSite} from "../../src/cli/site/index.js";
import {folderWith} from "../cli/scratch-folder.js";
import {nonsense} from "./checks/nonsense.js";
import {openPage, site} from "./harness/index.js";

// Going offline is done by stopping the server, which a service worker cannot get round.

const untilKept = (page: Page) =>
  expect
    .poll(() => page.evaluate(async () => (await navigator.serviceWorker.getRegistration())?.active?.state))
    .toBe("activated");
const cacheNames = (page: Page) => page.evaluate(() => caches.keys());

async function serve(folder: string, base?: string) {
  const server = await listen(serveFiles(folder, {base}));
  onTestFinished(server.close);
  return server;
}

test("after a visit to one page, every page and the search work with no server", async () => {
  const server = await serve(site.folder, "/a/b/");
  const first = await openPage(`${server.origin}/a/b/${site.pages[0]}.html`, {serviceWorker: true});
  await untilKept(first.page);
  await server.close();
  await first.page.close();

  for (const path of site.pages) {
    const address = path === "index" ? "?from=bookmark" : `${path}.html#top`;
    const {page, errors, close} = await openPage(`${server.origin}/a/b/${address}`, {context: first.context});
    if (path === site.pages.at(-1)) {
      await page.getByRole("searchbox").pressSequentially("filter");
      await page.locator("#observablehq-search-results a").first().waitFor();
    }
    expect({path, faults: [...errors, ...(await nonsense(page))]}).toEqual({path, faults: []});
    await close();
  }
  await first.close();
});

test("a republished site replaces the kept one, and leaves another course on the same host alone", async () => {
  const course = folderWith({"course.yaml": "version: 1\ntitle: T\npages: [one.md, two.md]"});
  async function edition(name: string) {
    for (const page of ["one", "two"]) writeFileSync(join(course, `${page}.md`), `# ${name}`);
    const built = folderWith();
    await buildSite(await loadCourse(course), built, {only: ["one", "two"], allowMissing: Boolean(process.env.PAGES)});
    return built;
  }
  const host = folderWith();
  const spring = await edition("Spring");
  await replaceOutput(spring, host);
  cpSync(spring, join(host, "inner"), {recursive: true});
  const server = await serve(host);

  const {page, context, close} = await openPage(`${server.origin}/inner/one.html`, {serviceWorker: true});
  await untilKept(page);
  await page.goto(`${server.origin}/one.html`);
  await untilKept(page);
  const before = await cacheNames(page);
  expect(before).toHaveLength(2);

  await replaceOutput(await edition("Autumn"), host);
  await page.reload();
  expect(await page.locator("h1").textContent()).toBe("Autumn");
  await expect.poll(() => cacheNames(page)).toEqual([before[0], expect.toSatisfy((name) => !before.includes(name))]);

  await server.close();
  const heading = async (path: string) =>
    (await openPage(server.origin + path, {context})).page.locator("h1").textContent();
  expect(await heading("/two.html")).toBe("Autumn");
  expect(await heading("/inner/two.html")).toBe("Spring");
  await close();
});
