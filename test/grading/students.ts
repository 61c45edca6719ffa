import {parseHTML} from "linkedom";
import {nodeSandbox} from "../../src/cli/grade/sandbox.js";
import type {CourseSettings} from "../../src/figures/course-settings.js";
import type {Answers, Lab, Sheet} from "../../src/grading/index.js";
import {markWork} from "../../src/grading/mark.js";
import {writeReport} from "../../src/grading/report/write.js";
import {remembering} from "../../src/grading/sandbox/job.js";
import type {SavedWork} from "../../src/grading/saved-work.js";
import {lab as assignment} from "../../src/labs/assignment/tasks.js";

export const sandbox = remembering(nodeSandbox());

export const course: CourseSettings = {
  id: "unit-circle",
  title: "Unit Circle",
  convention: "scipy",
  solutions: true,
  variants: "manual",
  seed: "unit-circle",
  labs: [{name: "assignment"}, {name: "mains-hum"}, {name: "finite-precision"}],
  pages: []
};

export const keyOf = (sheet: Sheet) => Object.fromEntries(sheet.tasks.map((task) => [task.id, task.key()]));

/** The credit and the reasons that one task gets, given all the answers. */
export async function verdictOn(sheet: Sheet, id: string, answers: Answers) {
  const {points, outOf, reasons} = (await markWork(sheet, {answers, sandbox})).tasks.find(({task}) => task.id === id)!;
  return {credit: points! / outOf, said: reasons.join(" ")};
}

/** A report as the page would write it. Plots take most of the time, so they are left out unless asked for. */
export function reportOf(work: Partial<SavedWork>, {lab = assignment as Lab, settings = course, plots = false} = {}) {
  const plain: Lab = {
    ...lab,
    sheet(choice) {
      const sheet = lab.sheet(choice);
      for (const task of sheet.tasks) if (!plots) Object.assign(task, {figure: undefined});
      return sheet;
    }
  };
  const whole = {
    course: settings.id,
    lab: lab.name,
    student: "s1",
    name: "",
    variant: 1,
    answers: {},
    savedAt: "2027-02-01T10:00:00.000Z",
    ...work
  };
  return writeReport(whole, {course: settings, lab: plain, sandbox, document: parseHTML("<html></html>").document});
}

/** The answers of a class's nth student: a whole variant, with a few slips. */
export function ordinaryWork(n: number): Partial<SavedWork> {
  const variant = 1 + (n % 6);
  const key = keyOf(assignment.sheet({number: variant}));
  const answers = {
    ...key,
    ...(n % 3 === 0 && {q5: ["swapped"]}),
    ...(n % 5 === 0 && {"bp-edges": []})
  };
  return {student: `s${n}`, name: `Student ${n}`, variant, answers};
}
