import {spawn} from "node:child_process";
import {once} from "node:events";
import {writeFileSync} from "node:fs";
import {join} from "node:path";
import {expect, onTestFinished, test} from "vitest";
import {listFiles} from "../../src/cli/list-files.js";
import {commandLine} from "../cli/run-command.js";
import {folderWith} from "../cli/scratch-folder.js";
import {openPage} from "./harness/index.js";

const yaml = (title: string) => `version: 1\ntitle: ${title}\nchapters: []\nlabs: []\npages: [own.md]\n`;
const ownPage = (heading: string) => `# ${heading}\n\n<b>\${(await import("./word.js")).word}</b>\n`;

test("preview reloads a page when it, its module or course.yaml is saved, and shows a mistake until it is mended", async () => {
  const course = folderWith({
    "course.yaml": yaml("First"),
    "own.md": ownPage("One"),
    "word.ts": 'export const word = "pole";'
  });
  const temporary = folderWith();
  const preview = spawn(process.execPath, [...commandLine, "preview", course, "--port", "0"], {
    env: {...process.env, TMPDIR: temporary}
  });
  onTestFinished(() => void preview.kill());
  let output = "";
  for (const stream of [preview.stdout, preview.stderr]) stream.on("data", (text) => (output += text));
  await expect.poll(() => output, {timeout: 300_000}).toMatch(/Serving at/);
  const {page, close} = await openPage(`${/http:\S+/.exec(output)![0]}own.html`);
  await page.waitForResponse(/_preview/);
  const save = (file: string, text: string) => writeFileSync(join(course, file), text);

  save("own.md", ownPage("Two"));
  await page.locator("h1", {hasText: "Two"}).waitFor();
  save("word.ts", 'export const word = "zero";');
  await page.locator("main b", {hasText: "zero"}).waitFor();

  save("course.yaml", `${yaml("First")}solutions: perhaps\n`);
  expect(await page.locator("#preview-fault").textContent()).toContain("course.yaml:6: solutions");
  expect(await page.locator("h1").textContent()).toBe("Two");
  save("course.yaml", yaml("Second"));
  await page.locator("#observablehq-sidebar", {hasText: "Second"}).waitFor();
  expect(await page.locator("#preview-fault").count()).toBe(0);
  await close();

  preview.kill("SIGINT");
  await once(preview, "exit");
  expect(await listFiles(course)).toEqual(["course.yaml", "own.md", "word.ts"]);
  expect((await listFiles(temporary)).filter((file) => file.startsWith("unit-circle-"))).toEqual([]);
});
