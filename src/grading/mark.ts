import {sum} from "d3";
import type {CourseSettings} from "../figures/course-settings.js";
import type {Sheet} from "./lab.js";
import type {Answer, CheckContext, Task, Verdict, Work} from "./task.js";
import {isBlank} from "./task.js";

export type Status = "right" | "partly" | "wrong" | "blank" | "by-hand" | "unmarked";

export interface TaskMark {
  readonly task: Task;
  readonly answer: Answer;
  readonly status: Status;
  /** Missing while the task waits for a person to mark it. */
  readonly points?: number;
  readonly outOf: number;
  readonly reasons: readonly string[];
}

export interface Mark {
  readonly tasks: readonly TaskMark[];
  /** What the checked tasks earned, and what they are worth. */
  readonly points: number;
  readonly outOf: number;
  /** What the tasks marked by hand are worth. */
  readonly byHand: number;
}

export const statusNames: Record<Status, string> = {
  right: "Right",
  partly: "Partly right",
  wrong: "Not right",
  blank: "Not answered",
  "by-hand": "To be marked by hand",
  unmarked: "Not marked"
};

export const roundPoints = (points: number): number => Math.round(points * 100) / 100;

/** What the course says a lab is worth, if it says. */
export function labPoints(course: Pick<CourseSettings, "labs">, lab: string): number | undefined {
  return course.labs.find(({name}) => name === lab)?.points;
}

/** Points for a unit of weight, such that the whole lab is worth `total`. */
export function pointScale({tasks}: Sheet, total?: number): number {
  return total === undefined ? 1 : total / sum(tasks, (task) => task.weight);
}

function statusOf(task: Task, answer: Answer, credit: number): Status {
  if (task.weight === 0) return "unmarked";
  if (isBlank(answer)) return "blank";
  if (!task.check) return "by-hand";
  return credit === 1 ? "right" : credit > 0 ? "partly" : "wrong";
}

/** Marks a student's answers. The page, the report and the grading command all call this and nothing else. */
export async function markWork(sheet: Sheet, work: Work, total?: number): Promise<Mark> {
  const scale = pointScale(sheet, total);
  const marked = new Map<string, {credit: number; title: string}>();
  const context: CheckContext = {
    ...work,
    earlier(id) {
      const found = marked.get(id);
      if (!found) throw new Error(`A task follows from "${id}", which is not an earlier task.`);
      return found;
    }
  };

  const tasks: TaskMark[] = [];
  let earned = 0;
  for (const task of sheet.tasks) {
    const answer = task.fields.map((_, index) => work.answers[task.id]?.[index] ?? "");
    const {credit, reasons}: Verdict =
      task.check && !isBlank(answer) ? await task.check(answer, context) : {credit: 0, reasons: []};
    const status = statusOf(task, answer, credit);
    const points = status === "by-hand" ? undefined : roundPoints(credit * task.weight * scale);
    marked.set(task.id, {credit, title: task.title});
    earned += credit * task.weight;
    tasks.push({task, answer, status, points, outOf: roundPoints(task.weight * scale), reasons});
  }

  const worth = (checked: boolean): number =>
    roundPoints(scale * sum(sheet.tasks, (task) => (Boolean(task.check) === checked ? task.weight : 0)));
  return {tasks, points: roundPoints(earned * scale), outOf: worth(true), byHand: worth(false)};
}
