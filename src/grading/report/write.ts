import {chartToSvg} from "../../figures/chart/draw.js";
import type {CourseSettings} from "../../figures/course-settings.js";
import type {Figure} from "../figure.js";
import type {Lab} from "../lab.js";
import {labPoints, markWork} from "../mark.js";
import {Markup, markup} from "../markup.js";
import type {Sandbox} from "../sandbox/job.js";
import type {SavedWork} from "../saved-work.js";
import {formatVersion} from "../saved-work.js";
import {chooseVariant} from "../variant.js";
import {htmlDocument, stepsMarkup, workFacts} from "./document.js";
import type {ReportData} from "./read.js";

export interface ReportOptions {
  readonly course: CourseSettings;
  readonly lab: Lab;
  readonly sandbox: Sandbox;
  /** Draws the plots. Needed outside a browser. */
  readonly document?: Document;
}

/** JSON in ASCII alone and with no "<", so that neither an answer nor a change of encoding can break it. */
function dataMarkup(data: ReportData): Markup {
  const json = JSON.stringify({format: "unit-circle-report", version: formatVersion, ...data}).replace(
    /[<>&\u007f-\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`
  );
  return new Markup(`<script type="application/json" id="unit-circle-report">${json}</script>`);
}

function figureMarkup({charts = [], lines = []}: Figure, document?: Document): Markup {
  const width = charts.length > 1 ? 400 : 720;
  const images = charts.map((chart) => new Markup(chartToSvg(chart, {width, document})));
  return markup`${lines.length > 0 && markup`<pre>${lines.join("\n")}</pre>`}<div class="charts">${images}</div>`;
}

/** The file that a student hands in. Its data comes first, so that a file cut short can often still be marked. */
export async function writeReport(work: SavedWork, {course, lab, sandbox, document}: ReportOptions): Promise<string> {
  const sheet = lab.sheet(chooseVariant(course, work.student, work.variant));
  const context = {answers: work.answers, sandbox};
  const mark = await markWork(sheet, context, labPoints(course, lab.name));
  const figures = new Map<string, Markup>();
  for (const {id, figure} of sheet.tasks) if (figure) figures.set(id, figureMarkup(await figure(context), document));

  const body = markup`<p class="muted">${[course.title, course.institution, course.instructor].filter(Boolean).join(" · ")}</p>
<h1>${lab.title}</h1>
${workFacts(work, sheet, mark)}
${stepsMarkup(sheet, mark, figures)}
<p class="muted">Hand in this HTML file, not a printout: the mark is computed afresh from the answers stored in it.
To carry on at another computer, open the lab’s page and choose “Restore from a report”.</p>`;
  const title = `${lab.title}: ${work.name || work.student}`;
  return htmlDocument(title, body, dataMarkup({...work, given: sheet.given, points: mark.points}));
}
