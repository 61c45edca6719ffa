import {TOLERANCE} from "../analysis/probes.js";
import {abs, arg, distance, polar, type Complex} from "../complex.js";
import {PrecisionError} from "../errors.js";
import type {DigitalFilter} from "../filter.js";
import {groupPoles} from "../forms/section-pairs.js";

/** Refuses a design that should be stable, but that rounding its sections' coefficients would visibly change. */
export function checkRepresentable(filter: DigitalFilter): DigitalFilter {
  const gap = Math.min(...filter.poles.map((pole) => 1 - abs(pole)));
  const error = groupPoles(filter.poles).reduce((sum, poles) => sum + Number.EPSILON / leastValue(poles), 0);
  if (gap > 0 && error <= TOLERANCE) return filter;
  throw new PrecisionError(
    `A pole lies within ${Math.max(Math.abs(gap), 1e-16).toPrecision(2)} of the unit circle, so near that rounding ` +
      "to double precision could change the response by more than 0.001 dB. Move the edges away from 0, from half " +
      "the sample rate and from each other, lower the order, or choose a less extreme ripple or attenuation."
  );
}

/** A section's denominator on the circle beside its sharpest pole, where it is about least. */
function leastValue(poles: Complex[]): number {
  const beside = polar(1, arg(poles[0]));
  return poles.reduce((product, pole) => product * distance(beside, pole), 1);
}
