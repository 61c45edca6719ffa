import {execFile} from "node:child_process";
import {cp, mkdir, mkdtemp, readFile, rm, stat, symlink, writeFile} from "node:fs/promises";
import {tmpdir} from "node:os";
import {join, resolve} from "node:path";
import {promisify} from "node:util";
import {afterAll, beforeAll, expect, test} from "vitest";
import {listFiles} from "../../src/cli/list-files.js";
import {listen, serveFiles, type Listening} from "../../src/cli/server/static-server.js";
import {describePages} from "./checks/suite.js";
import {openPage} from "./harness/index.js";

// The package is packed and installed outside the checkout, and used as docs/instructors.md says.
// INSTALL_FROM=git+file:///path/to/repository installs from there instead.

const base = "/~teacher/dsp 201/";
const chapters = ["chapters/gain", "chapters/notch", "chapters/z-transform"];
const pages = [
  "index",
  ...chapters,
  "labs/assignment",
  "notebook",
  "workbench",
  "pages/week-1",
  "pages/welcome",
  "sources"
];

let scratch: string, course: string, server: Listening, installedBefore: string[];
const url = () => server.origin + encodeURI(base);

// `npm test` passes its own project's settings down in npm_* variables.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(?!config_)|^npm_config_(local_)?prefix/.test(name))
);
const run = (cwd: string, [program, ...args]: string[], more = {}) =>
  promisify(execFile)(program, args, {cwd, env: {...env, ...more}, shell: process.platform === "win32"});
const noNetwork = {NODE_OPTIONS: `--require ${JSON.stringify(resolve("test/browser/harness/no-network.cjs"))}`};
const unitCircle = (...args: string[]) => run(course, ["npx", "--no", "unit-circle", ...args], noNetwork);

async function installedFiles() {
  const folder = join(course, "node_modules");
  return Promise.all(
    (await listFiles(folder)).map(async (file) => `${file} ${(await stat(join(folder, file))).mtimeMs}`)
  );
}

/** From a copy, because packing compiles lib/ anew, under any test that is reading it. */
async function pack() {
  const copy = join(scratch, "checkout");
  await cp(".", copy, {recursive: true, filter: (path) => !/^(node_modules|lib|dist|test|\.git)$/.test(path)});
  await symlink(resolve("node_modules"), join(copy, "node_modules"), "junction");
  const {stdout} = await run(copy, ["npm", "pack", "--silent", "--pack-destination", course]);
  return `./${stdout.trim().split("\n").at(-1)}`;
}

beforeAll(async () => {
  scratch = await mkdtemp(join(tmpdir(), "unit-circle-installed-"));
  course = join(scratch, "my course");
  await mkdir(course);
  await run(course, ["npm", "init", "--yes"]);
  await run(course, ["npm", "install", "--prefer-offline", "--no-audit", process.env.INSTALL_FROM ?? (await pack())]);
  await rm(join(scratch, "checkout"), {recursive: true, force: true});
  installedBefore = await installedFiles();

  await unitCircle("init", ".");
  await cp("test/fixtures/formats/course-1", course, {recursive: true});
  const yaml = (await readFile(join(course, "course.yaml"), "utf8")).replace("week-1.md", "$&\n  - pages/welcome.md");
  await writeFile(join(course, "course.yaml"), `\ufeff${yaml.replaceAll("\n", "\r\n")}`, "utf16le");
  const {stderr} = await unitCircle("build", "--out", "public");
  expect(stderr).not.toContain("Warning:");
  server = await listen(serveFiles(join(course, "public"), {base}));
});

afterAll(async () => {
  await server?.close();
  await rm(scratch, {recursive: true, force: true});
});

describePages(url, pages);

test("the site has the chosen pages and no others", async () => {
  const built = (await listFiles(join(course, "public"))).filter((file) => file.endsWith(".html"));
  expect(built).toEqual(pages.map((page) => `${page}.html`).sort());
});

test("next leads through the course in its order, and the numbers follow", async () => {
  const {page, close} = await openPage(url(), {contextOptions: {javaScriptEnabled: false}});
  expect(await page.locator("h1").textContent()).toBe("Signals & <Systems>: Цифровые фильтры");
  expect(await page.locator(".byline .logo").getAttribute("src")).toMatch(/course-logo.*\.svg$/);
  for (const path of pages.slice(1)) {
    await page.click("a[rel=next]");
    await page.waitForURL(`${url()}${path}.html`);
    if (!chapters.includes(path)) continue;
    const number = chapters.indexOf(path) + 1;
    expect(await page.locator(".chapter-number").textContent()).toBe(`Chapter ${number}`);
    expect(await page.locator(".figure-number").first().textContent()).toBe(`Figure ${number}.1`);
    expect(await page.locator(".solution").count()).toBe(0);
  }
  await close();
});

test("a page of the course's own uses the module, the figures, its own files and the course's signs", async () => {
  const {page, close} = await openPage(`${url()}pages/week-1.html`);
  expect(await page.locator("#total").textContent()).toBe("3 readings that add up to 7.5");
  const table = await page.locator("#smoother table").innerText();
  expect(table).toContain("0.75");
  expect(table).not.toMatch(/[-−]0\.75/);
  expect(await page.locator("main p").first().innerText()).toMatch(/^Read chapter 2 .* We skip the chapter “Round-off/);
  await close();
});

test("search finds the course's pages, and not its hidden solutions", async () => {
  const {page, close} = await openPage(`${url()}chapters/notch.html`);
  const results = page.locator("#observablehq-search-results");
  await page.getByRole("searchbox").pressSequentially("xylophone");
  await expect.poll(() => results.textContent()).toBe("no results");
  await page.getByRole("searchbox").fill("zymurgy");
  await results.getByRole("link", {name: "Week 1"}).click();
  await page.waitForURL(`${url()}pages/week-1.html`);
  await close();
});

test("the module can be imported, with its types", async () => {
  await writeFile(
    join(course, "use.mts"),
    `import {design, frequencyResponse, type DigitalFilter} from "unit-circle";
    import {readSignal} from "unit-circle/formats";
    const filter: DigitalFilter = design({family: "butterworth", band: "lowpass", order: 4, cutoff: 0.1});
    // @ts-expect-error
    export const wrong = () => [design({family: "butter", band: "lowpass", order: 4, cutoff: 0.1}), readSignal];
    console.log(frequencyResponse(filter, [0.1]).magnitude[0]);`
  );
  await run(course, [
    "node",
    resolve("node_modules/typescript/bin/tsc"),
    "--strict",
    "--module",
    "nodenext",
    "use.mts"
  ]);
  expect(Number((await run(course, ["node", "use.mjs"])).stdout)).toBeCloseTo(Math.SQRT1_2, 12);
});

test("answers reads the same course.yaml", async () => {
  const key = async () => (await unitCircle("answers", "--student", "s1024", "--json")).stdout;
  const first = await key();
  const file = join(course, "course.yaml");
  await writeFile(file, (await readFile(file, "utf16le")).replace("seed: 007", "seed: 008"), "utf16le");
  expect(JSON.parse(await key())).not.toEqual(JSON.parse(first));
});

test("a course made in another folder depends on the same package", async () => {
  await unitCircle("init", "../second");
  const dependencyOf = async (folder: string) =>
    JSON.parse(await readFile(join(folder, "package.json"), "utf8")).dependencies["unit-circle"];
  const spec = await dependencyOf(join(scratch, "second"));
  expect(spec).toBe(await dependencyOf(course));
  if (spec.startsWith("file:")) expect(await listFiles(join(scratch, "second"))).toContain(spec.slice("file:".length));
});

test("nothing is written inside the installed package, even on request", async () => {
  await expect(unitCircle("build", "--out", "node_modules/unit-circle/out")).rejects.toThrow("inside the installed");
  await expect(unitCircle("init", "node_modules/unit-circle/course")).rejects.toThrow("inside the installed");
  expect(await installedFiles()).toEqual(installedBefore);
});
