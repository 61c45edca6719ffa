import {basename, join} from "node:path";
import {plural} from "../../figures/format.js";
import {UserError} from "../user-error.js";
import {loadMarkedCourse} from "./course.js";
import {toCsv} from "./csv.js";
import {findFiles} from "./find-files.js";
import {gradeClass} from "./grade-class.js";
import {OutputFolder} from "./output-folder.js";
import {byHandPage, feedbackPage, summaryPage} from "./pages.js";
import {summarize} from "./summary.js";
import {byHandTable, feedbackFile, gradesTable, problemsTable, summaryTable} from "./tables.js";

export interface GradeOptions {
  out: string;
  course?: string;
  decimalComma?: boolean;
}

export interface Terminal {
  readonly isTTY?: boolean;
  write(text: string): unknown;
}

/** One line that counts up on a terminal; in a log, a line for each tenth. */
function progressMeter(total: number, terminal: Terminal): (done: number) => void {
  return (done) => {
    const text = `Grading: ${done} of ${plural(total, "file")}`;
    if (terminal.isTTY) terminal.write(`\r${text}${done === total ? "\n" : ""}`);
    else if (done === total || done % Math.max(10, Math.ceil(total / 10)) === 0) terminal.write(`${text}\n`);
  };
}

/** Names and file names come from students, and must not be able to steer the terminal. */
const printable = (text: string): string => text.replace(/[\p{Cc}\p{Cf}]/gu, "\ufffd");

export async function runGrade(
  paths: readonly string[],
  {out, course: location, decimalComma}: GradeOptions,
  stdout: Terminal = process.stdout,
  stderr: Terminal = process.stderr
): Promise<void> {
  if (!/\.csv$/i.test(out)) throw new UserError(`--out is "${out}", but must be a file name that ends in .csv.`);
  const course = await loadMarkedCourse(location);
  const folder = out.replace(/\.csv$/i, "-files");
  const grades = `../${basename(out)}`;
  const output = await OutputFolder.open(folder);
  await output.assertFree([grades, "by-hand.csv"]);

  const found = await findFiles(paths, [out, folder]);
  const marked = await gradeClass(found.files, course, progressMeter(found.files.length, stderr));
  const {graded} = marked;
  const problems = [...found.problems, ...marked.problems];
  for (const {file, outcome, message} of problems) stderr.write(`${printable(`${file}: ${outcome}. ${message}`)}\n`);
  if (!graded.length) throw new UserError(`No report could be graded in ${paths.join(", ")}. Nothing was written.`);

  const {title} = course.settings;
  const summary = summarize(graded);
  await output.write(
    new Map([
      [grades, toCsv(gradesTable(graded), decimalComma)],
      ["summary.html", summaryPage({graded, problems}, summary, title)],
      ["summary.csv", toCsv(summaryTable(summary), decimalComma)],
      ["by-hand.html", byHandPage(graded)],
      ["by-hand.csv", toCsv(byHandTable(graded), decimalComma)],
      ["problems.csv", toCsv(problemsTable(problems), decimalComma)],
      ...graded.map((one) => [feedbackFile(one), feedbackPage(one, title)] as const)
    ])
  );

  const count = (wanted: string): number => problems.filter(({outcome}) => outcome === wanted).length;
  const noted = graded.filter(({notes}) => notes.length).length;
  stdout.write(
    `Graded ${plural(graded.length, "report")} (${noted} with notes); ${count("superseded")} superseded; ${count("not graded")} not graded.\n` +
      `Grades: ${out}\nSummary, feedback and answers to mark by hand: ${join(folder, "summary.html")}\n`
  );
}
