import type {Page} from "playwright-core";
import type {Answer, Task} from "../../src/grading/index.js";

export async function signIn(page: Page, student: string) {
  await page.getByLabel("Student id").fill(student);
  await page.getByLabel("Student id").blur();
}

/** Enters an answer through a task's own fields. */
export async function enter(page: Page, {id, fields}: Task, answer: Answer) {
  const task = page.locator(`#task-${id}`);
  for (const [index, {kind}] of fields.entries()) {
    const control = task.locator(".lab-field > :is(input, select, textarea)").nth(index);
    if (kind === "choice") await task.locator(`input[value="${answer[0]}"]`).check();
    else if (kind === "code") await task.locator(".cm-content").fill(answer[0]);
    else if (kind === "menu") await control.selectOption(answer[index]);
    else await control.fill(answer[index]);
  }
}

export async function downloadReport(page: Page, path: string) {
  const download = page.waitForEvent("download");
  await page.getByRole("button", {name: "Download report"}).first().click();
  await (await download).saveAs(path);
}
