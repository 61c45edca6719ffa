import {TOLERANCE} from "../analysis/probes.js";
import {abs} from "../complex.js";
import {PrecisionError} from "../errors.js";
import type {DigitalFilter} from "../filter.js";

/** Refuses a design that should be stable, but whose poles rounding would move by much of their distance from the circle. */
export function checkRepresentable(filter: DigitalFilter): DigitalFilter {
  for (const pole of filter.poles) {
    const gap = 1 - abs(pole);
    // A section's denominator is least beside its pole: the gap times the distance to the conjugate.
    const least = pole.im === 0 ? gap : gap * Math.hypot(gap, 2 * pole.im);
    if (least * TOLERANCE > Number.EPSILON / 2) continue;
    throw new PrecisionError(
      `A pole lies within ${Math.abs(gap).toPrecision(2)} of the unit circle, so near that rounding to double ` +
        "precision would change the response by more than 0.001 dB. Move the edges away from 0, from half the " +
        "sample rate and from each other, lower the order, or choose a less extreme ripple or attenuation."
    );
  }
  return filter;
}
