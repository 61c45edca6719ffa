export interface Job {
  /** The student's program. */
  readonly source: string;
  /** Evaluated after it, in the same scope. Its value comes back by way of JSON. */
  readonly expression: string;
  /** Run before it, in the same scope. */
  readonly setup?: string;
  /** Adds Math's members and `roots` to the globals, for a worksheet. */
  readonly calculator?: boolean;
}

/** A failure is a sentence for the student. `atLimit` says that time or memory ran out. */
export type Outcome = {readonly value: unknown} | {readonly failure: string; readonly atLimit?: boolean};

export type Sandbox = (job: Job) => Promise<Outcome>;

/**
 * Steps are counted, so a program passes or fails alike on every machine. But a built-in such as `indexOf` is one
 * step however long it takes, so whoever hosts the sandbox also stops it after this many milliseconds.
 */
export const longestRun = 10_000;

export const ranTooLong: Outcome = {
  failure: "The code ran too long and was stopped. Look for a loop that never ends.",
  atLimit: true
};

/** Spares running a program again while the student types elsewhere. */
export function remembering(sandbox: Sandbox, capacity = 32): Sandbox {
  const outcomes = new Map<string, Promise<Outcome>>();
  return (job) => {
    const key = JSON.stringify(job);
    const outcome = outcomes.get(key) ?? sandbox(job);
    outcomes.delete(key);
    outcomes.set(key, outcome);
    if (outcomes.size > capacity) outcomes.delete(outcomes.keys().next().value!);
    outcome.catch(() => outcomes.delete(key));
    return outcome;
  };
}
