import {readFile} from "node:fs/promises";
import type {Locator, Page} from "playwright-core";
import {openPage} from "./harness/index.js";

export const press = (within: Page | Locator, name: string) =>
  within.getByRole("button", {name, exact: true}).first().click();

/** Replaces a cell's text, as pasting would. */
export async function write(cell: Locator, source: string) {
  await cell.locator(".cm-content").focus();
  await cell.page().keyboard.press("ControlOrMeta+a");
  await cell.page().keyboard.insertText(source);
}

export async function run(cell: Locator, source: string) {
  await write(cell, source);
  await cell.page().keyboard.press("Shift+Enter");
}

export const outputOf = (cell: Locator) => cell.locator(".cell-output").innerText();

export const sourcesOf = (page: Page) =>
  page
    .locator(".cell .cm-content")
    .evaluateAll((editors) => editors.map(({children}) => Array.from(children, (line) => line.textContent).join("\n")));

/** The Notebook page. Given sources, it shows a new notebook of those cells, each of which has been run. */
export async function openNotebook(sources?: string[], options?: Parameters<typeof openPage>[1]) {
  const visit = await openPage("notebook", options);
  const {page} = visit;
  const cell = (index: number) => page.locator(".cell").nth(index);
  if (sources) await press(page, "New");
  for (const [index, source] of sources?.entries() ?? []) {
    if (index > 0) await press(page, "Add code");
    await run(cell(index), source);
  }
  await visit.settle();
  return {
    ...visit,
    cell,
    output: (index: number) => outputOf(cell(index)),
    notice: () => page.locator(".notebook-messages").innerText(),
    titles: () => page.locator(".notebook option").allTextContents(),
    async reload() {
      await page.reload();
      await visit.settle();
    },
    async download() {
      const [file] = await Promise.all([page.waitForEvent("download"), press(page, "Download .ipynb")]);
      return {name: file.suggestedFilename(), text: await readFile(await file.path(), "utf8")};
    },
    async upload(name: string, content: string | Buffer) {
      const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press(page, "Open .ipynb")]);
      await chooser.setFiles({name, mimeType: "application/json", buffer: Buffer.from(content)});
      await page.locator(".notebook-notice", {hasText: name}).waitFor();
      await visit.settle();
    }
  };
}
