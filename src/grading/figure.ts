import type {Chart, Handle} from "../figures/chart/chart.js";
import type {Answer} from "./task.js";

/** A point that the student drags. `place` gives the task's answer with the point at a new position. */
export interface Grip extends Omit<Handle, "move"> {
  place(x: number, y: number): Answer;
}

export interface TaskChart extends Chart {
  readonly grips?: readonly Grip[];
}

/** What stands under a task, on the page and in the report. */
export interface Figure {
  readonly charts?: readonly TaskChart[];
  /** Computed values, one to a line. */
  readonly lines?: readonly string[];
  /** What is missing, or what is wrong with the data. */
  readonly note?: string;
}
