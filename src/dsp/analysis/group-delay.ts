import {checkNumbers} from "../checks.js";
import type {Complex} from "../complex.js";
import {checkFilter, type Filter} from "../filter.js";
import {ON_CIRCLE, pointAt} from "./response.js";

/**
 * −d(phase)/dω, summed root by root: in samples, or in seconds for an analog filter.
 * The jump in phase at a root on the unit circle, or on the jω axis, is left out.
 */
export function groupDelay(filter: Filter, frequencies: ArrayLike<number>): Float64Array {
  const checked = checkFilter(filter);
  checkNumbers("frequencies", frequencies);
  const slope = checked.domain === "z" ? digitalSlope : analogSlope;
  return Float64Array.from(frequencies, (frequency) => {
    const point = pointAt(checked, frequency);
    let delay = 0;
    for (const pole of checked.poles) delay += slope(point, pole);
    for (const zero of checked.zeros) delay -= slope(point, zero);
    return delay;
  });
}

/** How fast the angle of (z − root) grows as z goes round the circle. */
function digitalSlope(z: Complex, {re, im}: Complex): number {
  const inside = 1 - (re * re + im * im);
  if (inside === -Infinity) return 0;
  return Math.abs(inside) <= 2 * ON_CIRCLE ? 0.5 : 0.5 + inside / (2 * ((z.re - re) ** 2 + (z.im - im) ** 2));
}

function analogSlope(s: Complex, {re, im}: Complex): number {
  return Math.abs(re) <= ON_CIRCLE * Math.abs(im) ? 0 : -1 / (re + (s.im - im) ** 2 / re);
}
