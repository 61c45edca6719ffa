import {groups, sort} from "d3";
import {studentKey} from "../../grading/variant.js";
import type {MarkedCourse} from "./course.js";
import type {Problem} from "./find-files.js";
import {reasonOf} from "./find-files.js";
import type {Graded} from "./grade-report.js";
import {gradeReport} from "./grade-report.js";
import {nodeSandbox} from "./sandbox.js";

export interface ClassResult {
  /** One for each student and lab, by lab and then by id. */
  readonly graded: readonly Graded[];
  readonly problems: readonly Problem[];
}

/** Of one student's reports for one lab, the last written counts. */
function settleDuplicates(reports: Graded[]): {kept: Graded; superseded: Problem[]} {
  const [latest, ...others] = sort(reports, ({report}) => -Date.parse(report.savedAt));
  const superseded = others.map(({file, report, mark}): Problem => {
    const named = report.name === latest.report.name ? "" : ` under another name, “${report.name}”,`;
    const message = `A duplicate: this one${named} would earn ${mark.points} points, but ${latest.file} is no older, and counts.`;
    return {file, student: report.student, outcome: "superseded", message};
  });
  const note = others.length ? [`This is the latest of ${reports.length} reports with this id.`] : [];
  return {kept: {...latest, notes: [...latest.notes, ...note]}, superseded};
}

/** Grades every file that can be graded, and says why of each that cannot. */
export async function gradeClass(
  files: readonly string[],
  course: MarkedCourse,
  onProgress: (done: number) => void = () => {}
): Promise<ClassResult> {
  const sandbox = nodeSandbox();
  const all: Graded[] = [];
  const problems: Problem[] = [];
  for (const [index, file] of files.entries()) {
    try {
      all.push(await gradeReport(file, course, sandbox));
    } catch (error) {
      problems.push({file, outcome: "not graded", message: reasonOf(error)});
    }
    onProgress(index + 1);
  }

  const settled = groups(all, ({lab, report}) => `${lab.name} ${studentKey(report.student)}`).map(([, reports]) =>
    settleDuplicates(reports)
  );
  const labOrder = [...course.labs.values()];
  const {compare} = new Intl.Collator("en", {numeric: true});
  const graded = settled
    .map(({kept}) => kept)
    .sort((a, b) => labOrder.indexOf(a.lab) - labOrder.indexOf(b.lab) || compare(a.report.student, b.report.student));
  const noted = graded.flatMap(({file, report, notes}) =>
    notes.map((message): Problem => ({file, student: report.student, outcome: "graded", message}))
  );
  return {graded, problems: [...problems, ...settled.flatMap(({superseded}) => superseded), ...noted]};
}
