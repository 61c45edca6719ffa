import {complex} from "../../dsp/index.js";
import type {Complex} from "../../dsp/index.js";

/** A value passes if it is within either bound. */
export interface Tolerance {
  readonly relative?: number;
  readonly absolute?: number;
}

/** A value that a student may have arrived at, what it earns, and what to tell them. */
export interface Suspect {
  readonly value: Complex;
  readonly credit: number;
  readonly reason?: string;
}

export type Diagnosis = Omit<Suspect, "value">;

export const halfCredit = 0.5;

export const tooFewDigits = "Close, but too few digits: give more, and do not round the values that you work from.";

const {abs, distance} = complex;

function allowance(value: Complex, {relative = 0, absolute = 0}: Tolerance): number {
  return Math.max(absolute, relative * abs(value));
}

/** The place value of a number's last significant digit: 0.01 for 5.97. */
function lastPlace(value: number): number {
  const [digits, exponent] = Math.abs(value).toExponential().split("e");
  return 10 ** (Number(exponent) - Math.max(0, digits.length - 2));
}

/** Whether `typed` is `exact` cut short, or worked out from values that were. Past 2 % it is simply wrong. */
function isRoughly(typed: Complex, exact: Complex, tolerance: Tolerance): boolean {
  const error = distance(typed, exact);
  const cutShort = (["re", "im"] as const).every(
    (part) => Math.abs(typed[part] - exact[part]) <= lastPlace(typed[part])
  );
  return error <= 0.02 * abs(exact) && (cutShort || error <= 10 * allowance(exact, tolerance));
}

/** Finds the likeliest origin of a typed value. Suspects come best first: the key, then those that earn less. */
export function diagnose(typed: Complex, suspects: readonly Suspect[], tolerance: Tolerance): Diagnosis {
  const exact = suspects.filter(({value}) => distance(typed, value) <= allowance(value, tolerance));
  if (exact.some(({credit}) => credit === 1)) return {credit: 1};
  if (exact.length) return {credit: Math.max(...exact.map(({credit}) => credit)), reason: exact[0].reason};

  const rough = suspects.find(({value}) => isRoughly(typed, value, tolerance));
  if (!rough) return {credit: 0};
  return rough.credit === 1 ? {credit: halfCredit, reason: tooFewDigits} : {...rough, credit: rough.credit / 2};
}
