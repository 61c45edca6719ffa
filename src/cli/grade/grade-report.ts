import {readFile, stat} from "node:fs/promises";
import type {Lab, Sheet} from "../../grading/index.js";
import type {Mark} from "../../grading/mark.js";
import {labPoints, markWork} from "../../grading/mark.js";
import {formatTime} from "../../grading/report/document.js";
import type {Report} from "../../grading/report/read.js";
import {largestReport, readReport, tooLarge} from "../../grading/report/read.js";
import type {Sandbox} from "../../grading/sandbox/job.js";
import {UnreadableWork} from "../../grading/saved-work.js";
import {isBlank} from "../../grading/task.js";
import {chooseVariant} from "../../grading/variant.js";
import type {MarkedCourse} from "./course.js";

export interface Graded {
  readonly file: string;
  readonly report: Report;
  readonly lab: Lab;
  readonly sheet: Sheet;
  readonly mark: Mark;
  /** Written after the due date, by the student's own clock. */
  readonly isLate: boolean;
  /** For the instructor, not the student. */
  readonly notes: readonly string[];
}

function discrepancies(report: Report, sheet: Sheet, mark: Mark): string[] {
  const claimed = [report.points, report.shownPoints].find((points) => points !== undefined && points !== mark.points);
  const ids = new Set(sheet.tasks.map(({id}) => id));
  const unknown = Object.keys(report.answers).filter((id) => !ids.has(id) && !isBlank(report.answers[id]));
  return [
    report.isCutShort && "The file is cut short, but its answers are whole.",
    report.given !== sheet.given &&
      `The report was made for “${report.given}”, but the course’s rule gives “${sheet.given}”, which was used.`,
    claimed !== undefined && `The report claims ${claimed} points, but its answers earn ${mark.points}.`,
    unknown.length > 0 && `It answers tasks that this lab does not have: ${unknown.slice(0, 5).join(", ")}.`
  ].filter((note) => note !== false);
}

/** Marks one file from its answers alone. Throws if it is not a report for this course. */
export async function gradeReport(file: string, {settings, labs}: MarkedCourse, sandbox: Sandbox): Promise<Graded> {
  if ((await stat(file)).size > largestReport) throw new UnreadableWork(tooLarge);
  const report = readReport(await readFile(file));
  if (report.course !== settings.id) {
    throw new UnreadableWork(
      `It is a report for the course “${report.course}”, not “${settings.id}”. --course names the course to grade.`
    );
  }
  const lab = labs.get(report.lab);
  if (!lab) throw new UnreadableWork(`It is a report for the lab “${report.lab}”, which this course does not have.`);

  const stopped = new Set<string>();
  const watched: Sandbox = async (job) => {
    const outcome = await sandbox(job);
    if ("failure" in outcome && outcome.atLimit) stopped.add(outcome.failure.replace(/ Look .*/, ""));
    return outcome;
  };
  const sheet = lab.sheet(chooseVariant(settings, report.student, report.variant));
  const mark = await markWork(sheet, {answers: report.answers, sandbox: watched}, labPoints(settings, lab.name));

  const due = settings.labs.find(({name}) => name === lab.name)?.due;
  const isLate = due !== undefined && Date.parse(report.savedAt) > Date.parse(due);
  const late = isLate
    ? [`It was written after the due date, at ${formatTime(report.savedAt)} by the student’s clock.`]
    : [];
  return {file, report, lab, sheet, mark, isLate, notes: [...discrepancies(report, sheet, mark), ...stopped, ...late]};
}
