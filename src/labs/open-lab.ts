import {courseSettings} from "../figures/course-settings.js";
import {html} from "../figures/dom.js";
import type {View} from "../figures/persistent.js";
import type {Lab, Sheet, Task} from "../grading/index.js";
import {Attempt} from "./page/attempt.js";
import {handInPanel, storageWarning} from "./page/hand-in.js";
import {signInPanel} from "./page/sign-in.js";
import {taskView} from "./page/task-view.js";

/** The pieces that a lab's page sets among its prose. */
export interface LabPage {
  /** The student's id, name and variant, and restoring from a report. */
  signIn(): HTMLElement;
  /** Every task of a step. */
  step(id: string): HTMLElement;
  /** Some tasks, by id. */
  tasks(...ids: string[]): HTMLElement;
  /** The mark so far, and the report. */
  handIn(): HTMLElement;
}

function byId<T extends {id: string}>(items: readonly T[], id: string, noun: string): T {
  const item = items.find((candidate) => candidate.id === id);
  if (!item) throw new Error(`This lab has no ${noun} "${id}". It has: ${items.map((one) => one.id).join(", ")}.`);
  return item;
}

export function openLab(lab: Lab): LabPage {
  const attempt = new Attempt(courseSettings(), lab);
  // Outside the page's own blocks, which could clip it or cover it.
  document.body.append(storageWarning(attempt));

  function taskList(pick: (sheet: Sheet) => readonly Task[]): HTMLElement {
    const element = html`<div></div>`;
    let sheet: Sheet | undefined;
    let views: View<[]>[] = [];
    attempt.watch(() => {
      if (sheet !== attempt.sheet) {
        sheet = attempt.sheet;
        for (const view of views) view.dispose?.();
        views = pick(sheet).map((task) => taskView(attempt, task));
        element.replaceChildren(...views.map((view) => view.element));
      }
      for (const view of views) view.update();
    });
    return element;
  }

  return {
    signIn: () => signInPanel(attempt),
    step: (id) => taskList(({steps}) => byId(steps, id, "step").tasks),
    tasks: (...ids) => taskList(({tasks}) => ids.map((id) => byId(tasks, id, "task"))),
    handIn: () => handInPanel(attempt)
  };
}
