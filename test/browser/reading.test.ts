import {readFileSync} from "node:fs";
import {join} from "node:path";
import {gzipSync} from "node:zlib";
import {describe, expect, test} from "vitest";
import {openPage, site} from "./harness/index.js";

const chapters = site.pages.filter((path) => path.startsWith("chapters/"));

describe.each(chapters)("%s", (path) => {
  test("has its prose, equations and code before any script has run", async () => {
    const {page, close} = await openPage(path, {contextOptions: {javaScriptEnabled: false}});
    expect((await page.locator("main > p").allInnerTexts()).join(" ").length).toBeGreaterThan(2000);
    expect(await page.locator("main > .equation .katex-html").first().isVisible()).toBe(true);
    for (const code of await page.locator("main > .editable-fence pre").all())
      expect(await code.isVisible()).toBe(true);
    await close();
  });

  test("draws its first figure with no more than 300 kB of gzipped script", async () => {
    const html = readFileSync(join(site.folder, `${path}.html`), "utf8");
    const scripts = [...html.matchAll(/<link rel="modulepreload" href="\.\.\/(.*?)">/g)].map(([, file]) => file);
    const inline = html.match(/<script[^]*?<\/script>/g)!.join("");
    const sizes = [inline, ...scripts.map((file) => readFileSync(join(site.folder, file)))].map(
      (code) => gzipSync(code).length
    );
    expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(300_000);

    // Those scripts are enough: the figure comes while every other is held back.
    const {page, close} = await openPage(path);
    await page.route("**/*.js", (route) =>
      scripts.includes(route.request().url().slice(site.url.length)) ? route.continue() : undefined
    );
    await page.goto(`${site.url}${path}.html`, {waitUntil: "commit"});
    await page.locator("figure").first().locator("svg.chart g.marks > *").first().waitFor({state: "attached"});
    await close();
  });

  test("prints dark on white, with every figure and nothing cut off, even from the dark theme", async () => {
    const {page, close} = await openPage(path, {dark: true});
    const charts = await page.locator("svg.chart:visible").count();
    await page.emulateMedia({media: "print"});
    expect(await page.locator("svg.chart:visible").count()).toBe(charts);
    expect(
      await page.locator("#observablehq-sidebar, #observablehq-toc, .player").filter({visible: true}).count()
    ).toBe(0);
    const paper = await page.evaluate(() => {
      const main = document.querySelector("main")!;
      const isCut = (box: Element) =>
        box.scrollWidth > box.clientWidth + 2 || (box.matches(".scroll") && box.scrollHeight > box.clientHeight + 2);
      return {
        background: getComputedStyle(document.documentElement).backgroundColor,
        millimetres: (main.getBoundingClientRect().width / 96) * 25.4,
        cut: [...main.querySelectorAll(".scroll, .equation, pre")]
          .filter(isCut)
          .map((box) => box.textContent!.slice(0, 80))
      };
    });
    expect(paper).toMatchObject({background: "rgb(255, 255, 255)", cut: []});
    expect(paper.millimetres).toBeLessThanOrEqual(180);
    await close();
  });
});
