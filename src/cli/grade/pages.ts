import {groups, mean, median} from "d3";
import {plural} from "../../figures/format.js";
import type {Lab} from "../../grading/index.js";
import {roundPoints} from "../../grading/mark.js";
import type {Markup} from "../../grading/markup.js";
import {markup} from "../../grading/markup.js";
import {htmlDocument, stepsMarkup, workFacts} from "../../grading/report/document.js";
import type {ClassResult} from "./grade-class.js";
import type {Graded} from "./grade-report.js";
import type {TaskSummary} from "./summary.js";
import {feedbackFile} from "./tables.js";

function grid(headings: string[], rows: (string | number | Markup | undefined)[][]): Markup {
  const body = rows.map((row) => markup`<tr>${row.map((cell) => markup`<td>${cell}</td>`)}</tr>\n`);
  return markup`<table class="grid"><tr>${headings.map((text) => markup`<th scope="col">${text}</th>`)}</tr>\n${body}</table>`;
}

/** For the student: their answers, points and reasons. It holds no key, and nothing about anyone else. */
export function feedbackPage({report, lab, sheet, mark}: Graded, courseTitle: string): string {
  const body = markup`<p class="muted">${courseTitle} · Feedback</p><h1>${lab.title}</h1>
${workFacts(report, sheet, mark)}${stepsMarkup(sheet, mark)}`;
  return htmlDocument(`Feedback for ${report.name || report.student}`, body);
}

/** Every free-text answer, grouped by task so that like is marked with like. */
export function byHandPage(graded: readonly Graded[]): string {
  const answers = graded.flatMap((one) =>
    one.mark.tasks.filter(({status}) => status === "by-hand").map((mark) => ({one, mark}))
  );
  const sections = groups(answers, ({one, mark}) => `${one.lab.title} · ${mark.task.title}`).map(([title, alike]) => {
    const {task, outOf} = alike[0].mark;
    const entries = alike.map(
      ({
        one,
        mark
      }) => markup`<section class="task"><h3><a href="${feedbackFile(one)}">${one.report.student}</a> ${one.report.name}</h3>
<p class="muted">${one.sheet.given}</p><blockquote>${mark.answer[0]}</blockquote></section>\n`
    );
    return markup`<h2>${title} (${plural(outOf, "point")})</h2><p>${task.prompt}</p><p class="notice">Look for: ${task.key()}</p>${entries}`;
  });
  return htmlDocument(
    "To mark by hand",
    markup`<h1>To mark by hand</h1>${sections.length ? sections : markup`<p>Nothing.</p>`}`
  );
}

function labSection(lab: Lab, graded: Graded[], summary: readonly TaskSummary[]): Markup {
  const points = graded.map(({mark}) => mark.points);
  const tasks = summary
    .filter((row) => row.lab === lab.name)
    .map((row) => [
      row.title,
      `${Math.round((100 * row.mean) / row.outOf)}\u00a0%`,
      row.right,
      row.partly,
      row.wrong,
      row.blank,
      row.commonest
    ]);
  const students = graded.map((one) => [
    markup`<a href="${feedbackFile(one)}">${one.report.student}</a>`,
    one.report.name,
    one.mark.points
  ]);
  return markup`<h2>${lab.title}</h2>
<p>${plural(graded.length, "student")}. Mean ${roundPoints(mean(points)!)} and median ${roundPoints(median(points)!)}, of ${graded[0].mark.outOf} checked points.</p>
${grid(["Task", "Mean", "Right", "Partly", "Wrong", "Blank", "Commonest feedback"], tasks)}
<details><summary>Students and their feedback pages</summary>${grid(["Id", "Name", "Points"], students)}</details>`;
}

export function summaryPage(
  {graded, problems}: ClassResult,
  summary: readonly TaskSummary[],
  courseTitle: string
): string {
  const rows = problems.map(({file, student, outcome, message}) => [
    markup`<code>${file}</code>`,
    student,
    outcome,
    message
  ]);
  const body = markup`<p class="muted">${courseTitle}</p><h1>Class summary</h1>
<p><a href="by-hand.html">Answers to mark by hand</a></p>
${rows.length > 0 && markup`<h2>Files that need a look</h2>${grid(["File", "Student", "Outcome", "Why"], rows)}`}
${groups(graded, ({lab}) => lab).map(([lab, alike]) => labSection(lab, alike, summary))}`;
  return htmlDocument("Class summary", body);
}
