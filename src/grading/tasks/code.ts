import type {Sandbox} from "../sandbox/job.js";
import type {Task, TaskOptions} from "../task.js";
import {taskBasics} from "../task.js";
import {halfCredit} from "./diagnose.js";

type Arguments = readonly (readonly number[])[];

export interface CodeOptions<A extends Arguments> extends TaskOptions {
  /** The function that the student defines. It takes arrays of numbers and returns one. */
  readonly name: string;
  readonly starter: string;
  /** A full-credit answer, for the key. */
  readonly solution: string;
  /** What the function should compute. */
  readonly expected: (...args: A) => ArrayLike<number>;
  /** Each case earns an equal share. `about` completes "The output is wrong for …". */
  readonly cases: readonly {readonly about: string; readonly args: A}[];
  /** What the function computes when a likely mistake is made. Each earns half. */
  readonly mistakes?: readonly {readonly reason: string; readonly output: (...args: A) => ArrayLike<number>}[];
}

/** Calls a student's function once for each list of arguments. Returns its outputs, or why there are none. */
export async function callFunction(
  sandbox: Sandbox,
  source: string,
  name: string,
  calls: readonly Arguments[]
): Promise<number[][] | string> {
  const outcome = await sandbox({
    source,
    expression: `typeof ${name} !== "function" ? null : ${JSON.stringify(calls)}.map((args) => {
      const output = ${name}(...args);
      return Array.isArray(output) || ArrayBuffer.isView(output) ? Array.from(output) : null;
    })`
  });
  if ("failure" in outcome) return outcome.failure;
  const outputs = outcome.value;
  if (!Array.isArray(outputs) || outputs.length !== calls.length) return `Define a function called ${name}.`;
  if (!outputs.every(Array.isArray)) return `${name} must return an array of numbers.`;
  return outputs.map((output) => output.map((value) => (typeof value === "number" ? value : NaN)));
}

function agrees(output: readonly number[], expected: ArrayLike<number>): boolean {
  return (
    output.length === expected.length &&
    output.every((value, index) => Math.abs(value - expected[index]) <= 1e-9 * Math.max(1, Math.abs(expected[index])))
  );
}

function faultOf(output: readonly number[], expected: ArrayLike<number>, about: string): string {
  if (output.length !== expected.length) return "The output must have as many samples as the input.";
  if (output.some(Number.isNaN)) {
    return "Some outputs are not numbers. An index before the start of an array gives undefined: those samples should count as 0.";
  }
  return `The output is wrong for ${about}.`;
}

/** A short JavaScript function, run in the sandbox on each of the cases. */
export function code<A extends Arguments>(options: CodeOptions<A>): Task {
  const {name, cases, expected, mistakes = []} = options;
  return {
    ...taskBasics(options),
    fields: [{kind: "code", label: "Your code", starter: options.starter}],
    key: () => [options.solution],
    async check([source], {sandbox}) {
      const outputs = await callFunction(
        sandbox,
        source,
        name,
        cases.map(({args}) => args)
      );
      if (typeof outputs === "string") return {credit: 0, reasons: [outputs]};

      const failed = cases
        .map(({about, args}, index) => ({about, args, output: outputs[index]}))
        .filter(({args, output}) => !agrees(output, expected(...args)));
      if (!failed.length) return {credit: 1, reasons: []};

      const passed = 1 - failed.length / cases.length;
      const mistake = mistakes.find((one) => failed.every(({args, output}) => agrees(output, one.output(...args))));
      if (mistake) return {credit: Math.max(halfCredit, passed), reasons: [mistake.reason]};
      const faults = failed.map(({about, args, output}) => faultOf(output, expected(...args), about));
      return {credit: passed, reasons: [...new Set(faults)]};
    }
  };
}
