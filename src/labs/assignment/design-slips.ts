import {fromDecibels, toDecibels} from "../../dsp/index.js";
import type {AnalogFilter} from "../../dsp/index.js";
import type {Mistake} from "../../grading/index.js";
import {slips} from "../slips.js";
import type {Ingredients, Specification} from "./specification.js";
import {analogOf, prewarpedEdges, rippleDb} from "./specification.js";

export const gainLeftOut = "The gain K0 has been left out.";

/** Makes each of the usual mistakes in the design, and returns what `read` finds in the analog filter that results. */
export function designSlips<T>(spec: Specification, read: (filter: AnalogFilter) => readonly T[]): Mistake<T>[] {
  const made: [string, Ingredients][] = [
    [slips.noPrewarp, {edges: spec.edges.map((edge) => 2 * Math.PI * edge)}],
    [slips.hertz, {edges: prewarpedEdges(spec).map((edge) => edge / (2 * Math.PI))}],
    [`${slips.hertz} The edges are not prewarped either.`, {edges: spec.edges}],
    [gainLeftOut, {gain: 1}],
    ["K0 has been read as decibels. It is a plain ratio.", {gain: fromDecibels(spec.K0)}],
    ["K0 has been turned into decibels. It enters as a plain ratio.", {gain: toDecibels(spec.K0)}]
  ];
  if (spec.band === "lowpass") {
    const gamma = spec.prototypePoles[0].re ** 2 + spec.prototypePoles[0].im ** 2;
    made.push(
      [
        "This makes K0 the height of the ripple’s peak. It should be the gain at DC.",
        {gain: spec.K0 / fromDecibels(rippleDb)}
      ],
      [
        "The prototype’s constant term γ is missing from the numerator. For Chebyshev it is not 1.",
        {gain: spec.K0 / gamma}
      ]
    );
  }
  return made.map(([reason, ingredients]) => ({reason, values: read(analogOf(spec, ingredients))}));
}
