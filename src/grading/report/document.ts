import type {Sheet} from "../lab.js";
import type {Mark, TaskMark} from "../mark.js";
import {statusNames} from "../mark.js";
import {Markup, markup} from "../markup.js";
import type {SavedWork} from "../saved-work.js";
import type {Answer, Field, Task} from "../task.js";
import {isBlank} from "../task.js";
import {documentStyle} from "./style.js";

/** A page that stands alone. Its policy forbids scripts and requests, whatever a student has typed. */
export function htmlDocument(title: string, body: Markup, head?: Markup): string {
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
${head}
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${new Markup(documentStyle)}</style>
</head>
<body>
<main>
${body}
</main>
</body>
</html>
`.html;
}

export function facts(rows: readonly (readonly [string, string | Markup | undefined])[]): Markup {
  const given = rows.filter(([, value]) => value);
  return markup`<table>${given.map(([label, value]) => markup`<tr><th scope="row">${label}</th><td>${value}</td></tr>`)}</table>`;
}

export function formatTime(iso: string): string {
  return `${new Date(iso).toISOString().slice(0, 16).replace("T", " ")} UTC`;
}

/** Who did which variant, when, and for what mark. */
export function workFacts(work: SavedWork, sheet: Sheet, {points, outOf, byHand}: Mark): Markup {
  const rest = byHand > 0 && `, and ${byHand} more to be marked by hand`;
  return facts([
    ["Student", work.name],
    ["Id", work.student],
    ["Variant", `${sheet.variant}: ${sheet.given}`],
    ["Written", `${formatTime(work.savedAt)}, by the student’s clock`],
    ["Points", markup`<strong id="mark">${points}</strong> of ${outOf}${rest}`]
  ]);
}

/** A field's content as a person reads it: an option's wording, or a number with its unit. */
export function fieldText(field: Field, text: string): string {
  if (!text.trim()) return "—";
  if ("options" in field) return field.options.find(({id}) => id === text)?.text ?? text;
  return field.kind === "number" && field.unit ? `${text} ${field.unit}` : text;
}

function answerMarkup({fields}: Task, answer: Answer): Markup {
  const [{kind}] = fields;
  if (kind === "code") return markup`<pre>${answer[0]}</pre>`;
  if (kind === "text" || kind === "choice") return markup`<blockquote>${fieldText(fields[0], answer[0])}</blockquote>`;
  return facts(fields.map((field, index) => [field.label, fieldText(field, answer[index])]));
}

function taskMarkup({task, answer, status, points, outOf, reasons}: TaskMark, figure?: Markup): Markup {
  if (status === "unmarked" && isBlank(answer)) return markup``;
  const score = markup`<span class="score ${status}">${statusNames[status]}: ${points ?? "…"} / ${outOf}</span>`;
  return markup`<section class="task" id="${task.id}">
<div class="heading"><h3>${task.title}</h3>${status !== "unmarked" && score}</div>
${status !== "unmarked" && markup`<p class="prompt muted">${task.prompt}</p>`}
${!isBlank(answer) && answerMarkup(task, answer)}
${reasons.length > 0 && markup`<ul class="${status}">${reasons.map((reason) => markup`<li>${reason}</li>`)}</ul>`}
${!isBlank(answer) && figure}
</section>
`;
}

/** Every step, with each task's question, answer, points and reasons. */
export function stepsMarkup({steps}: Sheet, mark: Mark, figures?: ReadonlyMap<string, Markup>): Markup {
  const marks = new Map(mark.tasks.map((one) => [one.task.id, one]));
  return markup`${steps.map(
    ({title, tasks}) => markup`<h2>${title}</h2>\n${tasks.map(({id}) => taskMarkup(marks.get(id)!, figures?.get(id)))}`
  )}`;
}
