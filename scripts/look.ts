// Builds some pages, opens them in Chromium, prints what is wrong with them and takes screenshots.
import {mkdir, mkdtemp} from "node:fs/promises";
import {tmpdir} from "node:os";
import {join} from "node:path";
import {program} from "commander";
import type {Page} from "playwright-core";
import {loadCourse} from "../src/cli/course/index.js";
import {packageRoot} from "../src/cli/package-paths.js";
import {withScratchFolder} from "../src/cli/scratch.js";
import {listen, serveFiles} from "../src/cli/server/static-server.js";
import {buildSite} from "../src/cli/site/index.js";
import {describeError} from "../src/cli/user-error.js";
import {checkPage, deadLinks} from "../test/browser/checks/index.js";
import {sidewaysOverflow} from "../test/browser/checks/layout.js";
import {nonsense} from "../test/browser/checks/nonsense.js";
import {launchChromium} from "../test/browser/harness/chromium.js";
import {visit, type Visit, type VisitOptions} from "../test/browser/harness/visit.js";
import {sourceIds} from "../test/browser/source-ids.js";

const sliceHeight = 1400;

program
  .name("npm run look --")
  .argument("<pages...>", "such as chapters/notch")
  .option("--dark", "in the dark theme")
  .option("--phone", "375 px wide")
  .option("--id <ids>", "photograph only the elements with these ids, separated by commas")
  .option("--out <dir>", "where the screenshots go (default: a new temporary folder)")
  .option("--check", "run the checks that every page must pass, and take no screenshots")
  .option("--course <dir>", "the course", join(packageRoot, "data"))
  .parse();

const options = program.opts();
const only = program.args.map((path) => path.replace(/^src\/|\.(md|html)$/g, ""));
await withScratchFolder(async (folder) => {
  await buildSite(await loadCourse(options.course), folder, {only, allowMissing: true});
  await openEach(folder);
}).catch((error) => {
  console.error(describeError(error));
  process.exitCode = 1;
});

async function openEach(folder: string) {
  const server = await listen(serveFiles(folder, {base: "/look/"}));
  const browser = await launchChromium();
  try {
    for (const path of only) {
      const open = (how: VisitOptions) => visit(browser, `${server.origin}/look/${path}.html`, how);
      const faults = await (options.check ? check : look)(path, open);
      console.log(`${path}: ${faults.length === 0 ? "no faults" : ["", ...new Set(faults)].join("\n  ✗ ")}`);
      if (faults.length > 0) process.exitCode = 1;
    }
  } finally {
    await browser.close();
    await server.close();
  }
}

async function check(path: string, open: (how: VisitOptions) => Promise<Visit>) {
  const report = await checkPage(open);
  console.log(`${path}: tried ${report.controlCount} controls`);
  const missing = (sourceIds[path] ?? [])
    .filter((id) => !report.ids.includes(id))
    .map((id) => `the id ${id} is missing`);
  return [...Object.values(report.faults).flat(), ...(await deadLinks([report], {partial: true})), ...missing];
}

async function look(path: string, open: (how: VisitOptions) => Promise<Visit>) {
  options.out ??= await mkdtemp(join(tmpdir(), "screenshots-"));
  await mkdir(options.out, {recursive: true});
  const {page, errors, outsideRequests, close} = await open(options);
  const name = [path.replaceAll("/", "-"), options.dark && "dark", options.phone && "phone"].filter(Boolean);
  await photograph(page, join(options.out, name.join("-")));
  const faults = [...errors, ...outsideRequests, ...(await nonsense(page)), ...(await sidewaysOverflow(page))];
  await close();
  return faults;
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
