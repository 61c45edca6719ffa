import type {Option, Task, TaskOptions} from "../task.js";
import {taskBasics} from "../task.js";

export interface ChoiceOptions extends TaskOptions {
  /** `why` is shown to whoever picks that option; for a wrong one it should not name the right one. */
  readonly options: readonly (Option & {readonly why: string; readonly right?: true})[];
}

/** One option out of several. */
export function choice(task: ChoiceOptions): Task {
  const right = task.options.find((option) => option.right);
  if (!right) throw new Error(`The task "${task.id}" has no option marked as right.`);
  return {
    ...taskBasics(task),
    fields: [{kind: "choice", label: "Answer", options: task.options.map(({id, text}) => ({id, text}))}],
    key: () => [right.id],
    check([id]) {
      const chosen = task.options.find((option) => option.id === id);
      return {credit: chosen?.right ? 1 : 0, reasons: [chosen?.why ?? "This is not one of the options."]};
    }
  };
}
