import {createHash} from "node:crypto";
import {safeFileName} from "../../grading/file-name.js";
import {formatTime} from "../../grading/report/document.js";
import {studentKey} from "../../grading/variant.js";
import type {Cell} from "./csv.js";
import type {Problem} from "./find-files.js";
import type {Graded} from "./grade-report.js";
import type {TaskSummary} from "./summary.js";

/** Ids that differ only in punctuation make the same safe name, so a digest of the id tells them apart. */
export function feedbackFile({lab, report}: Graded): string {
  const id = studentKey(report.student);
  return `feedback/${safeFileName(lab.name, id)}-${createHash("sha256").update(id).digest("hex").slice(0, 8)}.html`;
}

/** A row for each student and lab, and a column for each task. What waits to be marked by hand is left empty. */
export function gradesTable(graded: readonly Graded[]): Cell[][] {
  const ids = [...new Set(graded.flatMap(({sheet}) => sheet.tasks.filter(({weight}) => weight > 0).map(({id}) => id)))];
  const rows = graded.map(({file, report, lab, sheet, mark, isLate, notes}) => {
    const points = new Map(mark.tasks.map(({task, points}) => [task.id, points]));
    const who = [report.student, report.name, lab.name, sheet.variant];
    const when = [formatTime(report.savedAt), isLate ? "yes" : "no"];
    return [
      ...who,
      mark.points,
      mark.outOf,
      mark.byHand,
      ...ids.map((id) => points.get(id)),
      ...when,
      file,
      notes.join(" ")
    ];
  });
  return [
    [
      "student",
      "name",
      "lab",
      "variant",
      "points",
      "out_of",
      "by_hand_out_of",
      ...ids,
      "written",
      "late",
      "file",
      "notes"
    ],
    ...rows
  ];
}

export function byHandTable(graded: readonly Graded[]): Cell[][] {
  const rows = graded.flatMap(({report, lab, mark}) =>
    mark.tasks
      .filter(({status}) => status === "by-hand")
      .map(({task, answer, outOf}) => [lab.name, task.id, report.student, report.name, undefined, outOf, answer[0]])
  );
  rows.sort((a, b) => `${a[0]} ${a[1]}`.localeCompare(`${b[0]} ${b[1]}`, "en"));
  return [["lab", "task", "student", "name", "points", "out_of", "answer"], ...rows];
}

export function summaryTable(summary: readonly TaskSummary[]): Cell[][] {
  return [
    ["lab", "task", "title", "out_of", "students", "mean", "right", "partly", "wrong", "blank", "commonest_feedback"],
    ...summary.map((s) => [
      s.lab,
      s.task,
      s.title,
      s.outOf,
      s.students,
      s.mean,
      s.right,
      s.partly,
      s.wrong,
      s.blank,
      s.commonest
    ])
  ];
}

export function problemsTable(problems: readonly Problem[]): Cell[][] {
  return [
    ["file", "student", "outcome", "problem"],
    ...problems.map(({file, student, outcome, message}) => [file, student, outcome, message])
  ];
}
