import {range} from "d3";
import {html, setText} from "../../figures/dom.js";
import type {Progress} from "../../grading/progress.js";
import {longestName} from "../../grading/saved-work.js";
import {isBlank} from "../../grading/task.js";
import {studentKey} from "../../grading/variant.js";
import type {Attempt} from "./attempt.js";
import {restoreControl} from "./restore.js";

const hasAnswers = ({work}: Progress): boolean => !Object.values(work.answers).every(isBlank);

function dueSentence({course, lab}: Attempt): string {
  const due = course.labs.find(({name}) => name === lab.name)?.due;
  if (!due) return "";
  const time = new Date(due).toLocaleString("en-GB", {dateStyle: "full", timeStyle: "short"});
  return `Due ${time}, your time. This page sends nothing: hand in the report as your instructor asks.`;
}

/** Asks who the student is, and shows their variant. */
export function signInPanel(attempt: Attempt): HTMLElement {
  const textBox = (name: string): HTMLInputElement =>
    html`<input type="text" name=${name} maxlength=${longestName} autocomplete="off" spellcheck="false" />`;
  const [id, name] = [textBox("student"), textBox("name")];
  const numbers = range(1, attempt.lab.variantCount + 1).map((number) => html`<option>${number}</option>`);
  const variant = html<HTMLSelectElement>`<select name="variant">
    ${numbers}
  </select>`;
  const given = html`<p class="lab-given"></p>`;
  const status = html`<p class="lab-note" role="status"></p>`;
  const copy = html<HTMLButtonElement>`<button class="button" type="button" hidden></button>`;
  const isPersonal = attempt.course.variants === "personal";

  function copyFrom(source: Progress): void {
    const {name, variant, answers} = source.work;
    attempt.update({name: attempt.progress.work.name || name, variant, answers});
  }

  id.onchange = () => {
    const previous = attempt.progress;
    attempt.signIn(studentKey(id.value) && id.value.trim());
    if (attempt.progress === previous || hasAnswers(attempt.progress)) return;
    if (previous.work.student) {
      copy.hidden = !hasAnswers(previous);
      copy.textContent = `Mistyped your id? Copy the answers saved for “${previous.work.student}”`;
      copy.onclick = () => copyFrom(previous);
      return;
    }
    // What was entered as a guest moves to the new id.
    copyFrom(previous);
    const emptied = Object.fromEntries(Object.keys(previous.work.answers).map((task) => [task, []]));
    if (attempt.progress.isSaved) previous.update({name: "", answers: emptied});
  };
  name.oninput = () => attempt.update({name: name.value});
  variant.oninput = () => attempt.update({variant: Number(variant.value)});

  attempt.watch(() => {
    const {progress, sheet} = attempt;
    const {work} = progress;
    if (studentKey(id.value) !== studentKey(work.student)) id.value = work.student;
    if (name.value !== work.name) name.value = work.name;
    variant.value = String(work.variant);
    if (hasAnswers(progress)) copy.hidden = true;
    setText(
      given,
      `${isPersonal ? (work.student ? "Your variant" : "A guest’s variant") : `Variant ${sheet.variant}`}: ${sheet.given}.`
    );
    const guest = isPersonal
      ? "Enter your id before you start: your numbers are drawn from it."
      : "You can try the lab as a guest. A report needs your id.";
    const saved = progress.problem
      ? ""
      : `Your work is saved in this browser as you type, under the id “${work.student}”.`;
    setText(status, work.student ? saved : guest);
  });

  return html`<div class="lab-panel" id="sign-in">
    <div class="lab-fields">
      <label class="lab-field"><span>Student id</span>${id}</label>
      <label class="lab-field"><span>Name</span>${name}</label>
      ${isPersonal ? null : html`<label class="lab-field"><span>Variant, as assigned to you</span>${variant}</label>`}
    </div>
    ${given}${status}${copy}
    <p class="lab-note">${dueSentence(attempt)}</p>
    ${restoreControl(attempt)}
  </div>`;
}
