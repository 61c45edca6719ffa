import type {Task, TaskOptions} from "../task.js";
import {taskBasics} from "../task.js";

export interface FreeTextOptions extends TaskOptions {
  /** What a good answer holds. Only the instructor's key and marking sheet show it. */
  readonly lookFor: string;
}

/** Prose, which a person marks. */
export function freeText(options: FreeTextOptions): Task {
  return {...taskBasics(options), fields: [{kind: "text", label: "Your answer"}], key: () => [options.lookFor]};
}
