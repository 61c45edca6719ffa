import {readFileSync} from "node:fs";
import {expect, onTestFinished} from "vitest";
import {openPage} from "./harness/index.js";

/** Opens the workbench for one test, which then must end with no error and no request to another host. */
export async function openWorkbench(hash = "", options?) {
  const visit = await openPage(`workbench${hash}`, options);
  const {page, settle} = visit;
  onTestFinished(async () => {
    await visit.close();
    expect([...visit.errors, ...visit.outsideRequests]).toEqual([]);
  });
  const shown = (label) => page.getByLabel(label, {exact: true}).filter({visible: true});
  const button = (name) => page.getByRole("button", {name, exact: true});
  const act = async (action) => (await action, settle());
  return {
    ...visit,
    button,
    field: shown,
    title: () => page.locator("#response h2").textContent(),
    status: (section) => page.locator(`#${section} > .status`).textContent(),
    notice: () => page.locator(".workbench-notice").textContent(),
    press: (name) => act(button(name).click()),
    choose: (name) => act(page.getByRole("radio", {name, exact: true}).first().check()),
    pick: (label, option) => act(shown(label).selectOption({label: option})),
    type: (label, text) =>
      act(
        shown(label)
          .fill(text)
          .then(() => shown(label).press("Enter"))
      ),

    async drag(label, dx, dy) {
      const handle = page.getByRole("slider", {name: label, exact: true});
      await handle.scrollIntoViewIfNeeded();
      const {x, y, width, height} = await handle.boundingBox();
      await page.mouse.move(x + width / 2, y + height / 2);
      await page.mouse.down();
      await page.mouse.move(x + width / 2 + dx, y + height / 2 + dy, {steps: 8});
      await act(page.mouse.up());
    },

    drop: (name, text) =>
      act(
        page.evaluate(
          ([name, text]) => {
            const dataTransfer = new DataTransfer();
            dataTransfer.items.add(new File([text], name));
            document
              .querySelector("h1")
              .dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}));
          },
          [name, text]
        )
      ),

    async download(name) {
      const [file] = await Promise.all([page.waitForEvent("download"), button(name).click()]);
      return {name: file.suggestedFilename(), bytes: readFileSync(await file.path())};
    }
  };
}
