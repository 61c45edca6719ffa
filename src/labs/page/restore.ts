import {html} from "../../figures/dom.js";
import {plural} from "../../figures/format.js";
import {largestReport, readReport, tooLarge} from "../../grading/report/read.js";
import type {SavedWork} from "../../grading/saved-work.js";
import {UnreadableWork} from "../../grading/saved-work.js";
import {isBlank} from "../../grading/task.js";
import type {Attempt} from "./attempt.js";

async function readOwnReport(file: File, {course, lab}: Attempt): Promise<SavedWork> {
  if (file.size > largestReport) throw new UnreadableWork(tooLarge);
  const report = readReport(new Uint8Array(await file.arrayBuffer()));
  if (report.course !== course.id) throw new UnreadableWork(`This report is from another course, “${report.course}”.`);
  if (report.lab !== lab.name) throw new UnreadableWork(`This report is from another lab, “${report.lab}”.`);
  if (report.variant > lab.variantCount) throw new UnreadableWork(`This lab has no variant ${report.variant}.`);
  return report;
}

/** Loads a report's answers. Where this browser holds different ones, it asks first. */
export function restoreControl(attempt: Attempt): HTMLElement {
  const input = html<HTMLInputElement>`<input type="file" accept=".html,.htm" />`;
  const message = html`<div class="lab-restored" role="status"></div>`;

  function offer(report: SavedWork): void {
    const here = (): SavedWork => attempt.progressOf(report.student).work;
    const filled = Object.entries(report.answers).filter(([, answer]) => !isBlank(answer));
    const {answers} = here();
    const clashes = filled.filter(
      ([id, answer]) => !isBlank(answers[id]) && JSON.stringify(answers[id]) !== JSON.stringify(answer)
    );

    function restore(replace: boolean): void {
      const {answers, name, variant} = here();
      const taken = filled.filter(([id]) => replace || isBlank(answers[id]));
      attempt.signIn(report.student);
      attempt.update({
        name: name || report.name,
        variant: replace ? report.variant : variant,
        answers: Object.fromEntries(taken)
      });
      message.replaceChildren(`Restored ${plural(taken.length, "answer")} for “${report.student}”.`);
    }

    if (!clashes.length) return restore(true);
    message.replaceChildren(
      html`<p>
        This browser already holds work for “${report.student}”, and it differs from the report in
        ${plural(clashes.length, "task")}.
      </p>`,
      html`<button class="button" type="button" onclick=${() => restore(true)}>Use the report’s answers</button>`,
      html`<button class="button" type="button" onclick=${() => restore(false)}>
        Keep this browser’s, and fill only the gaps
      </button>`
    );
  }

  input.onchange = async () => {
    const [file] = input.files ?? [];
    if (!file) return;
    try {
      offer(await readOwnReport(file, attempt));
    } catch (error) {
      message.replaceChildren(
        html`<p class="lab-warning">${file.name} was not restored. ${(error as Error).message}</p>`
      );
    }
    input.value = "";
  };

  return html`<div>
    <label class="lab-field"><span>Restore from a report</span>${input}</label>${message}
  </div>`;
}
