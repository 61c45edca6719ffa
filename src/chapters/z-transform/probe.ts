import {complex, evaluate, fromRecursion, impulseResponse, largestPoleRadius} from "../../dsp/index.js";
import type {Complex, DigitalFilter} from "../../dsp/index.js";
import {fixed, formatComplex} from "../../figures/index.js";
import {powers} from "./exponentials.js";
import {toPoint} from "./point.js";
import type {Polar} from "./point.js";

const ringing = toPoint({radius: 0.85, frequency: 0.1});

/** Each signal is given as the filter whose impulse response it is, so that its transform is known exactly. */
export const specimens: Record<string, DigitalFilter> = {
  Ringing: fromRecursion({feedforward: [1, -ringing.re], feedback: [2 * ringing.re, -(complex.abs(ringing) ** 2)]}),
  Decay: fromRecursion({feedforward: [1], feedback: [0.8]}),
  "Four ones": fromRecursion({feedforward: [1, 1, 1, 1], feedback: []})
};

export interface Probing {
  z: Polar;
  samples: Float64Array;
  /** The running total of x[n]·z⁻ⁿ, from 0. */
  totals: Complex[];
  /** X(z), where the sum converges. */
  limit?: Complex;
}

export function probe(signal: DigitalFilter, z: Polar, length = 100): Probing {
  const samples = impulseResponse(signal, length);
  const totals = [complex.of(0)];
  powers({radius: 1 / z.radius, frequency: -z.frequency}, length).forEach((power, n) =>
    totals.push(complex.add(totals[n], complex.scale(power, samples[n])))
  );
  // The margin keeps a probe that is set to the poles' own radius from counting as outside them.
  const converges = z.radius > largestPoleRadius(signal) + 1e-9;
  return {z, samples, totals, limit: converges ? evaluate(signal, toPoint(z)) : undefined};
}

export function describeProbing({limit}: Probing): string {
  return limit
    ? `The arrows close in on X(z) = ${formatComplex(limit, 2)}, whose size is ${fixed(complex.abs(limit), 2)}.`
    : "Here the probe grows at least as fast as the signal fades. The arrows do not die away, and the sum has no value.";
}
