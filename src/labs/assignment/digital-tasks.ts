// Steps 4 and 5: the digital coefficients, and their roots.
import {bilinear, complex, findRoots, gainAt, largestPoleRadius, toTransferFunction} from "../../dsp/index.js";
import type {AnalogFilter, Complex, DigitalFilter} from "../../dsp/index.js";
import {subscript} from "../../figures/format.js";
import type {Answers, Mistake, Sequel, Task} from "../../grading/index.js";
import {choice, ifPossible, numbers, roots} from "../../grading/index.js";
import {slips} from "../slips.js";
import {designSlips} from "./design-slips.js";
import {rootsFigure} from "./frequency-figures.js";
import {impliedAnalog, ownAnalog, ownCoefficients} from "./own-work.js";
import type {Specification} from "./specification.js";
import {analogOf, digitalOf, fromCoefficients, sampleRate} from "./specification.js";

const numeratorOf = (filter: DigitalFilter): number[] => toTransferFunction(filter).numerator;
const feedbackOf = (filter: DigitalFilter): number[] => toTransferFunction(filter).denominator.slice(1);
const negated = (values: number[]): number[] => values.map((value) => -value);

/** The mistakes and the earlier answers that a list of coefficients may have come from. */
function origins(
  spec: Specification,
  read: (filter: DigitalFilter) => number[]
): {mistakes: Mistake<number>[]; follows: Sequel<number>[]} {
  const transform = (analog?: AnalogFilter): number[] | undefined => analog && read(bilinear(analog, sampleRate));
  return {
    mistakes: [
      ...designSlips(spec, (analog) => transform(analog)!),
      {
        reason: "The factor 2 in the bilinear substitution is missing.",
        values: read(bilinear(analogOf(spec), sampleRate / 2))
      }
    ],
    follows: [
      {from: [spec.id("analog")], values: (answers) => transform(ownAnalog(spec, answers))},
      {from: [spec.id("prewarp"), spec.id("prototype")], values: (answers) => transform(impliedAnalog(spec, answers))}
    ]
  };
}

/** Coefficients can each be close and still make another filter, so they are judged by the response too. */
function responseObjection(spec: Specification, build: () => DigitalFilter): string | undefined {
  const [exact, typed] = [digitalOf(spec), ifPossible(build)];
  const isClose = [spec.F0, ...spec.edges].every(
    (f) => typed && Math.abs(gainAt(typed, f) / gainAt(exact, f) - 1) < 0.01
  );
  return isClose
    ? undefined
    : "Too few digits: each value is close, but rounded like this they change the passband’s gain by more than 1 %.";
}

export function coefficientTasks(spec: Specification): Task[] {
  const filter = digitalOf(spec);
  const [numerator, feedback] = [numeratorOf(filter), feedbackOf(filter)];
  const {mistakes, follows} = origins(spec, feedbackOf);
  return [
    numbers({
      id: spec.id("numerator"),
      title: spec.title("numerator"),
      prompt: "Enter the numerator of H(z), scaled so that A₀ = 1. Copy every digit that the worksheet gives.",
      weight: 2,
      labels: numerator.map((_, k) => `B${subscript(k)}`),
      key: numerator,
      tolerance: {relative: 1e-4, absolute: 1e-6 * numerator[0]},
      ...origins(spec, numeratorOf),
      objection: (typed) => responseObjection(spec, () => fromCoefficients(typed, feedback)),
      hint: "Expand the numerator’s factors, and divide by the denominator’s first coefficient."
    }),
    numbers({
      id: spec.id("denominator"),
      title: spec.title("denominator"),
      prompt: "Enter the rest of the denominator, 1 + A₁z⁻¹ + A₂z⁻² + …. Copy every digit.",
      weight: 3,
      labels: feedback.map((_, k) => `A${subscript(k + 1)}`),
      key: feedback,
      tolerance: {absolute: 2e-7},
      mistakes: [{reason: slips.feedbackSign, values: negated(feedback)}, ...mistakes],
      follows,
      objection: (typed) => responseObjection(spec, () => fromCoefficients(numerator, typed)),
      hint: "Check the expansion at z = 1: before you divide by A₀, the coefficients must add up to d₀ times a power of 2."
    })
  ];
}

export function rootTasks(spec: Specification): Task[] {
  const {id, title} = spec;
  const filter = digitalOf(spec);
  const radius = largestPoleRadius(filter);
  const fromOwnPoles = <T>(read: (poles: Complex[]) => T[]): Sequel<T>[] => {
    const values = (answers: Answers): T[] | undefined => {
      const {feedback} = ownCoefficients(spec, answers);
      return feedback && read(findRoots([1, ...feedback]));
    };
    return [{from: [id("denominator")], values}];
  };
  return [
    roots({
      id: id("zeros"),
      title: title("zeros"),
      prompt: "Enter the zeros of H(z), a repeated one as often as it occurs.",
      label: "Zero",
      key: filter.zeros,
      tolerance: {absolute: 5e-3},
      mistakes: [
        {
          reason: "That is a zero of H(s). Where does the bilinear transform send it?",
          values: filter.zeros.map(() => complex.of(0)),
          credit: 0
        }
      ],
      hint: "The numerator factors by eye. Count how often each factor occurs."
    }),
    roots({
      id: id("poles"),
      title: title("poles"),
      prompt: "Enter the poles of H(z), in any order, to at least 7 decimals.",
      weight: 2,
      label: "Pole",
      key: filter.poles,
      tolerance: {absolute: 2e-6},
      mistakes: [
        {
          reason: "This is a root in z⁻¹, not in z: the coefficients went in backwards.",
          values: filter.poles.map((pole) => complex.divide(complex.of(1), pole))
        },
        {reason: slips.feedbackSign, values: findRoots([1, ...negated(feedbackOf(filter))])},
        ...designSlips(spec, (analog) => bilinear(analog, sampleRate).poles)
      ],
      follows: fromOwnPoles((poles) => poles),
      hint: "The poles are the roots of the denominator, and come in conjugate pairs.",
      figure: ({answers}) => rootsFigure(spec, answers)
    }),
    numbers({
      id: id("radius"),
      title: title("largest pole radius"),
      prompt: "How far from the origin is the farthest pole? Give 6 decimals.",
      labels: ["Radius"],
      key: [radius],
      tolerance: {absolute: 1e-5},
      mistakes: [
        {reason: "This is the square of the radius.", values: [radius ** 2]},
        {reason: "This is only the real part.", values: [Math.max(...filter.poles.map(({re}) => re))], credit: 0},
        {reason: "Another pair of poles lies farther out.", values: [Math.min(...filter.poles.map(complex.abs))]}
      ],
      follows: fromOwnPoles((poles) => [Math.max(...poles.map(complex.abs))]),
      hint: "The radius of a pole is its modulus."
    })
  ];
}

export function stabilityTask({id, title}: Specification): Task {
  return choice({
    id: id("stability"),
    title: title("stability"),
    prompt: "Is the filter stable, and how do you know?",
    options: [
      {
        id: "zeros-on-circle",
        text: "Only marginally, as it has roots on the unit circle.",
        why: "Which roots are those? Only one kind takes part in the feedback."
      },
      {
        id: "inside",
        text: "Yes: every pole lies inside the unit circle.",
        why: "Each pole contributes a term pⁿ, which dies away when |p| < 1.",
        right: true
      },
      {
        id: "right-half",
        text: "No: the poles have positive real parts.",
        why: "That is the test for the s-plane. Where did the bilinear transform send its left half?"
      },
      {
        id: "large",
        text: "No: some of the feedback coefficients are larger than 1.",
        why: "The size of a coefficient settles the matter only for a first-order filter."
      }
    ]
  });
}
