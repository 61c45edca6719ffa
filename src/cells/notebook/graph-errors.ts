import {RuntimeError} from "@observablehq/runtime";
import {failure, failureOf} from "../sandbox/protocol.js";
import type {RunResult} from "../sandbox/protocol.js";

/** Carries a failed run through the runtime, so that the cells which depend on it do not run. */
export class RunFailed extends Error {
  constructor(readonly result: RunResult) {
    super("the cell failed");
  }
}

/** Whatever the runtime rejected a cell with, in the reader's terms. */
export function explain(error: unknown): RunResult {
  if (error instanceof RunFailed) return error.result;
  if (!(error instanceof RuntimeError)) return failureOf(error);
  if (error.message.endsWith("more than once")) return failure(`${error.message}. Rename it in one of its cells.`);
  if (!error.input) return failure("This cell depends on itself, by way of other cells.");
  return failure(`This cell needs ${error.input}, whose cell did not finish.`);
}
