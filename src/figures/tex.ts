import {toRecursion, toTransferFunction} from "../dsp/index.js";
import type {Complex, DigitalFilter} from "../dsp/index.js";

/** A number to so many decimals, or with a power of ten where that would show too little or too much. */
export function numberTex(value: number, decimals = 3): string {
  const size = Math.abs(value);
  if (Number.isNaN(value)) return String.raw`\text{—}`;
  if (size === Infinity) return value > 0 ? String.raw`\infty` : String.raw`-\infty`;
  // Below this a number is the round-off of an exact zero, such as cos 90°.
  if (size < 1e-15) return (0).toFixed(decimals);
  if (size >= Math.min(0.005, 5 / 10 ** decimals) && size < 1e6) return value.toFixed(decimals);
  const [mantissa, exponent] = value.toExponential(Math.max(0, decimals - 1)).split("e");
  return String.raw`${mantissa}{\times}10^{${Number(exponent)}}`;
}

/** A number with its sign in front, to follow another term. */
export function signedTex(value: number, decimals = 3): string {
  return `${value <= -1e-15 ? "-" : "+"} ${numberTex(Math.abs(value), decimals)}`;
}

export function complexTex({re, im}: Complex, decimals = 3): string {
  return `${numberTex(re, decimals)} ${signedTex(im, decimals)}j`;
}

/** A sum of coefficients, each times its symbol. Terms of 0 are left out, and factors that are 1 but for round-off. */
export function sumTex(coefficients: ArrayLike<number>, symbol: (k: number) => string, decimals = 3): string {
  const terms = Array.from(coefficients, (c, k) => {
    if (c === 0) return "";
    if (Math.abs(Math.abs(c) - 1) < 1e-14) return `${c < 0 ? "-" : "+"} ${symbol(k) || "1"}`;
    return `${signedTex(c, decimals)}${symbol(k) && String.raw`\,`}${symbol(k)}`;
  });
  return terms.join(" ").trim().replace(/^\+ /, "") || "0";
}

export interface PolynomialOptions {
  /** Default "z". */
  variable?: string;
  /** "negative" (the default) counts 1, z⁻¹, z⁻², …; "positive" counts down to …, z², z, 1. */
  powers?: "negative" | "positive";
  decimals?: number;
}

export function polynomialTex(coefficients: ArrayLike<number>, options: PolynomialOptions = {}): string {
  const {variable = "z", powers = "negative", decimals} = options;
  const symbol = (k: number): string => {
    const power = powers === "negative" ? -k : coefficients.length - 1 - k;
    return power === 0 ? "" : power === 1 ? variable : `${variable}^{${power}}`;
  };
  return sumTex(coefficients, symbol, decimals);
}

/** The right side of H(z) = …, in powers of z⁻¹. */
export function transferTex(filter: DigitalFilter, decimals = 3): string {
  const {numerator, denominator} = toTransferFunction(filter);
  return String.raw`\frac{${polynomialTex(numerator, {decimals})}}{${polynomialTex(denominator, {decimals})}}`;
}

/** The whole difference equation, with the inputs on one line and the earlier outputs on the next. */
export function recursionTex(filter: DigitalFilter, decimals = 3): string {
  const {feedforward, feedback} = toRecursion(filter);
  const inputs = sumTex(feedforward, (k) => (k ? `x[n{-}${k}]` : "x[n]"), decimals);
  const outputs = sumTex(feedback, (k) => `y[n{-}${k + 1}]`, decimals);
  const secondLine = outputs === "0" ? "" : String.raw`\\ &${outputs.startsWith("-") ? "" : "+"} ${outputs}`;
  return String.raw`\begin{aligned} y[n] = {} & ${inputs} ${secondLine} \end{aligned}`;
}
