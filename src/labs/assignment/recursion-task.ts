import {applyFilter, fromTransferFunction} from "../../dsp/index.js";
import {fitDomain} from "../../figures/chart/domain.js";
import {timeChart} from "../../figures/time-charts.js";
import type {Figure, Task, Work} from "../../grading/index.js";
import {callFunction, code, ifPossible} from "../../grading/index.js";
import {slips} from "../slips.js";
import {needsCoefficients, ownCoefficients} from "./own-work.js";
import type {Specification} from "./specification.js";
import {sampleRate} from "./specification.js";

type Numbers = readonly number[];

export function recursion(numerator: Numbers, denominator: Numbers, x: Numbers): Float64Array {
  return applyFilter(fromTransferFunction({numerator, denominator}), x);
}

/** What the recursion gives when its feedback is added, left out, or taken from the input. */
export const recursionSlips: {reason: string; output: typeof recursion}[] = [
  {
    reason: slips.feedbackSign,
    output: (B, A, x) =>
      recursion(
        B,
        A.map((a, k) => (k ? -a : a)),
        x
      )
  },
  {
    reason: "The feedback terms use earlier inputs. They should use earlier outputs.",
    output: (B, A, x) =>
      recursion(
        Array.from({length: Math.max(A.length, B.length)}, (_, k) => (B[k] ?? 0) - (k ? (A[k] ?? 0) : 0)),
        [1],
        x
      )
  },
  {
    reason: "The oldest feedback term is missing.",
    output: (B, A, x) => recursion(B, A.slice(0, -1), x)
  }
];

export const testInput = [1, 0, 0, 0, 2, -1, 0.5, 0.5, -3, 0, 1, 1, 1, 0, 0, -0.25];

const starter = `function filter(B, A, x) {
  const y = [];
  for (let n = 0; n < x.length; n++) {
    let sum = 0;
    // Your terms go here.
    y.push(sum);
  }
  return y;
}`;

const solution = starter.replace(
  "// Your terms go here.",
  `for (let k = 0; k < B.length && k <= n; k++) sum += B[k] * x[n - k];
    for (let k = 1; k < A.length && k <= n; k++) sum -= A[k] * y[n - k];`
);

/** The student's code on the student's coefficients, over what those coefficients should give. */
async function impulseFigure(spec: Specification, {answers, sandbox}: Work): Promise<Figure> {
  const {numerator, feedback} = ownCoefficients(spec, answers);
  const source = answers.recursion?.[0];
  if (!numerator || !feedback) return needsCoefficients;
  if (!source) return {note: "The plot appears when you have written some code."};

  const impulse = Array.from({length: Math.ceil((12 * sampleRate) / spec.F0)}, (_, n) => Number(n === 0));
  const outputs = await callFunction(sandbox, source, "filter", [[numerator, [1, ...feedback], impulse]]);
  if (typeof outputs === "string") return {note: outputs};
  const expected = ifPossible(() => recursion(numerator, [1, ...feedback], impulse)) ?? [];
  const signals = [
    {samples: expected, label: "your coefficients", colour: "input", width: 5, opacity: 0.5},
    {samples: outputs[0].slice(0, impulse.length), label: "your code", colour: "response"}
  ] as const;
  return {charts: [{...timeChart(signals, {title: "Impulse response", y: fitDomain(expected)}), cursor: undefined}]};
}

export function recursionTask(spec: Specification): Task {
  return code<[Numbers, Numbers, Numbers]>({
    id: "recursion",
    title: "The recursion",
    prompt:
      "Complete filter(B, A, x), which returns the output for the input x. B and A are arrays of any lengths, A[0] is 1, and the filter starts at rest.",
    weight: 4,
    name: "filter",
    starter,
    solution,
    expected: recursion,
    cases: [
      {about: "a first-order filter", args: [[0.5, 0.25], [1, -0.5], testInput]},
      {about: "a fourth-order filter", args: [[0.25, 0, -0.5, 0, 0.25], [1, -1.5, 1.25, -0.5, 0.125], testInput]},
      {about: "a filter whose A is longer than its B", args: [[2], [1, 0.25, 0.5], testInput]},
      {about: "a filter whose B is longer than its A", args: [[1, -2, 3, 0.5], [1, 0.75], testInput]}
    ],
    mistakes: recursionSlips,
    figure: (work) => impulseFigure(spec, work)
  });
}
