/** A fault in a reader's cell, worded for the reader. */
export class CellError extends Error {
  constructor(
    message: string,
    /** Counted from 1. */
    readonly line?: number
  ) {
    super(message);
  }
}

/** The cell was cut short, for time, for memory or by the reader, and took the sandbox's values with it. */
export class CellStopped extends CellError {}

/** The cell was waiting its turn when another was stopped, so the values that it needs are gone. */
export class InputsLost extends Error {}
