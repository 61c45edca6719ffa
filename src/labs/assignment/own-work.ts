// The student's own filters, built from what they have typed. Each is undefined until its fields are filled in.
import type {AnalogFilter, DigitalFilter} from "../../dsp/index.js";
import type {Answers, Figure, Sequel, Work} from "../../grading/index.js";
import {typedNumbers, typedRoots} from "../../grading/index.js";
import type {Specification} from "./specification.js";
import {analogOf, fromAnalogCoefficients, fromCoefficients} from "./specification.js";

/** From their prewarped edges and prototype poles. */
export function impliedAnalog(spec: Specification, answers: Answers): AnalogFilter | undefined {
  const edges = typedNumbers(answers[spec.id("prewarp")], spec.edges.length);
  const poles = typedRoots(answers[spec.id("prototype")], 2);
  return edges && poles && analogOf(spec, {edges, poles});
}

/** From their coefficients of H(s). */
export function ownAnalog(spec: Specification, answers: Answers): AnalogFilter | undefined {
  const coefficients = typedNumbers(answers[spec.id("analog")], spec.order + 1);
  return coefficients && fromAnalogCoefficients(spec, coefficients);
}

export function ownCoefficients(spec: Specification, answers: Answers): {numerator?: number[]; feedback?: number[]} {
  return {
    numerator: typedNumbers(answers[spec.id("numerator")], spec.order + 1),
    feedback: typedNumbers(answers[spec.id("denominator")], spec.order)
  };
}

/** From their coefficients of H(z). */
export function ownDigital(spec: Specification, answers: Answers): DigitalFilter | undefined {
  const {numerator, feedback} = ownCoefficients(spec, answers);
  return numerator && feedback && fromCoefficients(numerator, feedback);
}

/** A measurement, taken on the student's own digital filter. */
export function measuredOnOwn(spec: Specification, measure: (filter: DigitalFilter) => number[]): Sequel<number>[] {
  const values = (answers: Answers): number[] | undefined => {
    const filter = ownDigital(spec, answers);
    return filter && measure(filter);
  };
  return [{from: [spec.id("numerator"), spec.id("denominator")], values}];
}

export const needsCoefficients: Figure = {note: "The plot appears when all your digital coefficients are filled in."};

/** A figure of the student's own digital filter. */
export function drawnFromOwn(spec: Specification, draw: (filter: DigitalFilter) => Figure): (work: Work) => Figure {
  return ({answers}) => {
    const filter = ownDigital(spec, answers);
    return filter ? draw(filter) : needsCoefficients;
  };
}
