import {from, op} from "arquero";
import {greatest, rollups} from "d3";
import {roundPoints} from "../../grading/mark.js";
import type {Graded} from "./grade-report.js";

export interface TaskSummary {
  lab: string;
  task: string;
  title: string;
  outOf: number;
  students: number;
  mean: number;
  right: number;
  partly: number;
  wrong: number;
  blank: number;
  /** The feedback most often given to those who lost points. */
  commonest: string;
}

function commonest(reasons: string[][]): string {
  const counts = rollups(
    reasons.flat(),
    ({length}) => length,
    (reason) => reason
  );
  const [reason, count] = greatest(counts, ([, times]) => times) ?? [];
  return reason ? `${reason} (${count})` : "";
}

/** How the class did on each checked task. */
export function summarize(graded: readonly Graded[]): TaskSummary[] {
  const marks = graded.flatMap(({lab, mark}) =>
    mark.tasks
      .filter(({task}) => task.check)
      .map(({task, status, points, outOf, reasons}) => ({
        lab: lab.name,
        task: task.id,
        title: task.title,
        outOf,
        points,
        ...Object.fromEntries(["right", "partly", "wrong", "blank"].map((name) => [name, Number(name === status)])),
        reasons: status === "right" ? [] : reasons.filter((reason) => !reason.startsWith("Met: "))
      }))
  );
  if (!marks.length) return [];
  const rows = from(marks)
    .groupby("lab", "task", "title", "outOf")
    .rollup({
      students: op.count(),
      mean: op.mean("points"),
      right: op.sum("right"),
      partly: op.sum("partly"),
      wrong: op.sum("wrong"),
      blank: op.sum("blank"),
      reasons: op.array_agg("reasons")
    })
    .objects() as (TaskSummary & {reasons: string[][]})[];
  return rows.map(({reasons, ...row}) => ({...row, mean: roundPoints(row.mean), commonest: commonest(reasons)}));
}
