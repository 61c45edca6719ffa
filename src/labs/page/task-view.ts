import {html, uniqueId} from "../../figures/dom.js";
import {plural} from "../../figures/format.js";
import type {View} from "../../figures/persistent.js";
import type {Answer, Answers, Figure, Task} from "../../grading/index.js";
import type {TaskMark} from "../../grading/mark.js";
import {pointScale, roundPoints, statusNames} from "../../grading/mark.js";
import {isBlank} from "../../grading/task.js";
import type {Attempt} from "./attempt.js";
import {fieldView} from "./fields.js";
import {figureView} from "./figure-view.js";
import {showLatest} from "./latest.js";

/** Milliseconds to wait for the next key before running code or marking again. */
export const typingPause = 400;

/** Redraws a task's figure only when an answer that it reads has changed. */
function liveFigure(attempt: Attempt, {figure, fields}: Task, setAnswer: (answer: Answer) => void): View<[]> {
  const view = figureView(setAnswer);
  const draw = showLatest<Figure>(view.element, view.update);
  const pause = fields[0].kind === "code" ? typingPause : 0;
  let read: Map<string, string> | undefined;

  function compute(): Figure | Promise<Figure> {
    const {answers, sandbox} = attempt.work;
    const seen = (read = new Map());
    const watched = new Proxy<Answers>(answers, {
      get: (_, id: string) => (seen.set(id, JSON.stringify(answers[id])), answers[id])
    });
    return figure!({answers: watched, sandbox});
  }

  return {
    ...view,
    update() {
      const {answers} = attempt.work;
      if (!read || [...read].some(([id, answer]) => JSON.stringify(answers[id]) !== answer))
        draw(compute, read && pause);
    }
  };
}

function feedbackView(): View<[TaskMark | undefined]> {
  const element = html`<div class="lab-feedback" role="status"></div>`;
  return {
    element,
    update(mark) {
      element.dataset.status = mark?.status ?? "";
      // The feedback goes as a drag begins. Its room stays, or the plot would jump under the pointer.
      element.style.minHeight = mark ? "" : `${element.offsetHeight}px`;
      if (!mark) return element.replaceChildren();
      const latest = html`<div>
        <strong>${statusNames[mark.status]}: ${mark.points} of ${mark.outOf}.</strong>
        ${mark.reasons.map((reason) => html`<p>${reason}</p>`)}
      </div>`;
      if (latest.textContent !== element.textContent) element.replaceChildren(latest);
    }
  };
}

/** One task: its question, fields, feedback and figure. Feedback waits for “Check”, and goes when the answer changes. */
export function taskView(attempt: Attempt, task: Task): View<[]> {
  const answer = (): string[] => task.fields.map((_, index) => attempt.work.answers[task.id]?.[index] ?? "");
  const setAnswer = (latest: Answer): void => attempt.update({answers: {[task.id]: latest}});
  const fields = task.fields.map((field, index) =>
    fieldView(field, {input: (text) => setAnswer(answer().with(index, text)), submit: check})
  );
  const figure = task.figure && liveFigure(attempt, task, setAnswer);
  const feedback = feedbackView();
  const showFeedback = showLatest(feedback.element, feedback.update);
  let checked = task.check && !isBlank(answer()) ? JSON.stringify(answer()) : undefined;

  const markOf = async (): Promise<TaskMark | undefined> =>
    (await attempt.mark()).tasks.find((one) => one.task === task);

  function check(): void {
    if (!task.check) return;
    checked = JSON.stringify(answer());
    showFeedback(markOf);
  }

  const titleId = uniqueId();
  const points = plural(roundPoints(task.weight * pointScale(attempt.sheet, attempt.total)), "point");
  const worth = task.weight === 0 ? "no points" : task.check ? points : `${points}, marked by hand`;
  const onsubmit = (event: Event): void => (event.preventDefault(), check());
  const element = html`<div class="lab-task" id=${`task-${task.id}`} role="group" aria-labelledby=${titleId}>
    <p class="lab-task-title"><strong id=${titleId}>${task.title}</strong><span>${worth}</span></p>
    <p>${task.prompt}</p>
    <form onsubmit=${onsubmit}>
      <div class="lab-fields">${fields.map((field) => field.element)}</div>
      ${task.check ? html`<div class="lab-check"><button class="button">Check</button>${feedback.element}</div>` : null}
    </form>
    ${figure?.element}
  </div>`;

  return {
    element,
    update() {
      const current = answer();
      fields.forEach((field, index) => field.show(current[index]));
      figure?.update();
      if (checked === JSON.stringify(current)) showFeedback(markOf, typingPause);
      else if (checked) showFeedback(() => (checked = undefined));
    },
    dispose: figure?.dispose
  };
}
