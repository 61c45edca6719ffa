import type {Convention} from "./course-settings.js";
import {subscript} from "./format.js";

/** Polynomials in z⁻¹ whose denominator starts with 1. */
export interface Ratio {
  numerator: ArrayLike<number>;
  denominator: ArrayLike<number>;
}

export interface Coefficient {
  letter: string;
  index: number;
  value: number;
}

interface Rules {
  name: string;
  forward: string;
  back: string;
  /** What the denominator's coefficients are multiplied by. */
  sign: 1 | -1;
  /** The first feedback coefficient that is listed. */
  first: 0 | 1;
}

export const conventions: Record<Convention, Rules> = {
  scipy: {name: "SciPy", forward: "b", back: "a", sign: 1, first: 0},
  smith: {name: "Smith", forward: "a", back: "b", sign: -1, first: 1},
  lozovsky: {name: "Lozovsky", forward: "a", back: "b", sign: 1, first: 1}
};

export function nameCoefficients(ratio: Ratio, convention: Convention): {forward: Coefficient[]; back: Coefficient[]} {
  const {forward, back, sign, first} = conventions[convention];
  return {
    forward: Array.from(ratio.numerator, (value, index) => ({letter: forward, index, value})),
    back: Array.from(ratio.denominator, (value, index) => ({letter: back, index, value: sign * value + 0})).slice(first)
  };
}

export function symbolOf({letter, index}: Coefficient): string {
  return letter + subscript(index);
}

export function describeConvention(convention: Convention): string {
  const {forward, back, sign} = conventions[convention];
  return `y[n] = Σ ${forward}ₖx[n−k] ${sign < 0 ? "+" : "−"} Σ ${back}ₖy[n−k]`;
}

/** Every digit of every coefficient, laid out as the convention's author would. Several ratios are sections. */
export function coefficientText(ratios: readonly Ratio[], convention: Convention): string {
  const named = ratios.map((ratio) => nameCoefficients(ratio, convention));
  const list = (coefficients: Coefficient[]): string => `[${coefficients.map(({value}) => value).join(", ")}]`;
  if (convention === "scipy") {
    if (named.length === 1) return `b = ${list(named[0].forward)}\na = ${list(named[0].back)}\n`;
    return `sos = [\n${named.map(({forward, back}) => `  ${list([...forward, ...back])}`).join(",\n")}\n]\n`;
  }
  const stages = named.map(({forward, back}) =>
    [...forward, ...back].map(({letter, index, value}) => `${letter}${index} = ${value}\n`).join("")
  );
  return `# ${describeConvention(convention)}\n${stages.join("\n")}`;
}
