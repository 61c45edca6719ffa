import {checkInteger, checkNumber, checkNumbers, checkPositive} from "../checks.js";

/** An amplitude ratio in decibels: 20 log₁₀ |ratio|. A ratio of 0 gives −Infinity. */
export function toDecibels(ratio: number): number {
  if (Math.abs(ratio) !== Infinity) checkNumber("ratio", ratio, "a number");
  return 20 * Math.log10(Math.abs(ratio));
}

export function fromDecibels(decibels: number): number {
  if (Math.abs(decibels) !== Infinity) checkNumber("decibels", decibels, "a number");
  return 10 ** (decibels / 20);
}

/** Adds whole turns to a phase in radians, so that no step between neighbours is larger than π. */
export function unwrapPhase(phase: ArrayLike<number>): Float64Array {
  checkNumbers("phase", phase);
  let turns = 0;
  return Float64Array.from(phase, (angle, i) => {
    if (i > 0) turns += Math.round((phase[i - 1] - angle) / (2 * Math.PI));
    return angle + 2 * Math.PI * turns;
  });
}

/** `count` values at equal steps from `start` to `stop`, both included. */
export function linspace(start: number, stop: number, count: number): Float64Array {
  const span = checkNumber("stop", stop) - checkNumber("start", start);
  const values = new Float64Array(checkInteger("count", count, 1));
  for (let i = 0; i < count; i++)
    values[i] = i === 0 ? start : i === count - 1 ? stop : start + (span * i) / (count - 1);
  return values;
}

/** `count` values at equal ratios from `start` to `stop`, both included. These are the values, not their exponents. */
export function logspace(start: number, stop: number, count: number): Float64Array {
  const exponents = linspace(Math.log10(checkPositive("start", start)), Math.log10(checkPositive("stop", stop)), count);
  return exponents.map((exponent, i) => (i === 0 ? start : i === count - 1 ? stop : 10 ** exponent));
}
