// Builds some pages, opens them in Chromium, prints what is wrong with them and takes screenshots.
import {mkdir, mkdtemp, rm} from "node:fs/promises";
import {tmpdir} from "node:os";
import {join} from "node:path";
import {program} from "commander";
import type {Page} from "playwright-core";
import {loadCourse} from "../src/cli/course/index.js";
import {packageRoot} from "../src/cli/package-paths.js";
import {listen, serveFiles} from "../src/cli/server/static-server.js";
import {buildSite} from "../src/cli/site/index.js";
import {UserError} from "../src/cli/user-error.js";
import {sidewaysOverflow} from "../test/browser/checks/layout.js";
import {launchChromium} from "../test/browser/harness/chromium.js";
import {visit} from "../test/browser/harness/visit.js";

const sliceHeight = 1400;

program
  .name("npm run look --")
  .argument("<pages...>", "such as chapters/notch")
  .option("--dark", "in the dark theme")
  .option("--phone", "375 px wide")
  .option("--id <ids>", "photograph only the elements with these ids, separated by commas")
  .option("--out <dir>", "where the screenshots go (default: a new temporary folder)")
  .option("--course <dir>", "the course", join(packageRoot, "data"))
  .parse();

const options = program.opts();
const only = program.args.map((path) => path.replace(/^src\/|\.(md|html)$/g, ""));
const folder = await mkdtemp(join(tmpdir(), "unit-circle-look-"));
try {
  await buildSite(await loadCourse(options.course), folder, {only, allowMissing: true});
  await look();
} catch (error) {
  console.error(error instanceof UserError ? error.message : error);
  process.exitCode = 1;
} finally {
  await rm(folder, {recursive: true});
}

async function look() {
  const out = options.out ?? (await mkdtemp(join(tmpdir(), "screenshots-")));
  await mkdir(out, {recursive: true});
  const server = await listen(serveFiles(folder, {base: "/look/"}));
  const browser = await launchChromium();
  try {
    for (const path of only) {
      const opened = await visit(browser, `${server.origin}/look/${path}.html`, options);
      const name = [path.replaceAll("/", "-"), options.dark && "dark", options.phone && "phone"].filter(Boolean);
      await photograph(opened.page, join(out, name.join("-")));
      const faults = [...opened.errors, ...opened.outsideRequests, ...(await sidewaysOverflow(opened.page))];
      console.log(`${path}: ${faults.length === 0 ? "no faults" : ["", ...new Set(faults)].join("\n  ✗ ")}`);
      if (faults.length > 0) process.exitCode = 1;
      await opened.close();
    }
  } finally {
    await browser.close();
    await server.close();
  }
}

async function photograph(page: Page, prefix: string) {
  const {width, height: windowHeight} = page.viewportSize()!;
  const measure = () => page.evaluate(() => document.documentElement.scrollHeight);
  const save = async (suffix: string | number, shoot: (path: string) => Promise<unknown>) => {
    await shoot(`${prefix}-${suffix}.png`);
    console.log(`${prefix}-${suffix}.png`);
  };
  if (options.id) {
    for (const id of options.id.split(",")) {
      const element = page.locator(`[id="${id}"]`);
      if ((await element.count()) > 0) await save(id, (path) => element.first().screenshot({path}));
      else console.log(`no element has the id ${id}`);
    }
    return;
  }
  await page.setViewportSize({width, height: sliceHeight});
  for (let y = 0; y < (await measure()); y += sliceHeight) {
    await page.evaluate((top) => scrollTo({top, behavior: "instant"}), y);
    await save(y / sliceHeight + 1, (path) => page.screenshot({path}));
  }
  await page.setViewportSize({width, height: windowHeight});
}
