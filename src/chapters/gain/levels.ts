import {sum} from "d3";
import {gainAt, normalizeGain, toRecursion} from "../../dsp/index.js";
import type {DigitalFilter} from "../../dsp/index.js";
import {numberTex, signedTex} from "../../figures/index.js";

/** Below this a gain is a zero of the filter, or the round-off of one. */
const negligible = 1e-9;

/** The terms of H's numerator and denominator at z = 1 or z = −1. */
export function termsAt(filter: DigitalFilter, z: 1 | -1): Record<"top" | "bottom", number[]> {
  const {feedforward, feedback} = toRecursion(filter);
  return {
    top: feedforward.map((a, k) => a * z ** k),
    bottom: [1, ...feedback.map((b, k) => -b * z ** (k + 1))]
  };
}

/** The sums for the gain at z = 1 or z = −1, written out. */
export function gainTex(filter: DigitalFilter, z: 1 | -1): string {
  const {top, bottom} = termsAt(filter, z);
  const written = (terms: number[]): string => terms.map((term, k) => (k ? signedTex : numberTex)(term)).join(" ");
  const total = (terms: number[]): number => (Math.abs(sum(terms)) < negligible ? 0 : sum(terms));
  return String.raw`\frac{${written(top)}}{${written(bottom)}} = ${numberTex(total(top) / total(bottom))}`;
}

export interface Levelled {
  filter: DigitalFilter;
  /** The gain that was divided out. Absent at a zero, where the filter is returned as it was. */
  divisor?: number;
}

export function levelAt(filter: DigitalFilter, frequency: number): Levelled {
  const divisor = gainAt(filter, frequency);
  return divisor < negligible ? {filter} : {filter: normalizeGain(filter, frequency), divisor};
}
