import {html, setText} from "../../figures/dom.js";
import {download} from "../../figures/download.js";
import {safeFileName} from "../../grading/file-name.js";
import type {Mark, Status} from "../../grading/mark.js";
import {writeReport} from "../../grading/report/write.js";
import type {Attempt} from "./attempt.js";
import {showLatest} from "./latest.js";
import {typingPause} from "./task-view.js";

/** A button that downloads the report, with a line that says what happened. */
function downloadButton(attempt: Attempt): HTMLElement {
  const message = html`<span role="status"></span>`;

  async function onclick(): Promise<void> {
    const work = {...attempt.progress.work, savedAt: new Date().toISOString()};
    if (!work.student) {
      message.replaceChildren(
        html`<span><a href="#sign-in">Enter your student id</a> first: the report carries it.</span>`
      );
      return;
    }
    const name = `${safeFileName(work.lab, work.student)}.html`;
    download(name, await writeReport(work, attempt), "text/html");
    attempt.reportDownloaded();
    message.replaceChildren(`Downloaded ${name}.`);
  }

  return html`<div class="lab-download">
    <button class="button" type="button" onclick=${onclick}>Download report</button>${message}
  </div>`;
}

function summary({tasks, points, outOf, byHand}: Mark): HTMLElement {
  function list(label: string, ...statuses: Status[]): HTMLElement | null {
    const links = tasks
      .filter(({status}) => statuses.includes(status))
      .map(({task}) => html`<li><a href=${`#task-${task.id}`}>${task.title}</a></li>`);
    return links.length
      ? html`<details>
          <summary>${label}: ${links.length}</summary>
          <ul>
            ${links}
          </ul>
        </details>`
      : null;
  }
  return html`<div>
    <p class="lab-total">
      <strong id="lab-points">${points}</strong> of ${outOf} points so
      far${byHand > 0 ? `; your instructor marks the other ${byHand}` : ""}.
    </p>
    ${list("Not answered", "blank")}${list("Not yet right", "partly", "wrong")}
  </div>`;
}

/** The mark so far, what is left to do, and the report. */
export function handInPanel(attempt: Attempt): HTMLElement {
  const standing = html`<div></div>`;
  const show = showLatest<Mark>(standing, (mark) => standing.replaceChildren(summary(mark)));
  attempt.watch(() => show(() => attempt.mark(), typingPause));
  return html`<div class="lab-panel">${standing}${downloadButton(attempt)}</div>`;
}

/** Stays in view, wherever the student is on the page, for as long as something is wrong with saving. */
export function storageWarning(attempt: Attempt): HTMLElement {
  const text = html`<p role="alert"></p>`;
  const element = html`<div class="lab-storage">${text}${downloadButton(attempt)}</div>`;
  attempt.watch(() => {
    element.hidden = !attempt.progress.problem;
    setText(text, attempt.progress.problem ?? "");
  });
  return element;
}
