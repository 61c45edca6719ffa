import {exactRoots} from "../algebra/polynomial.js";
import {ON_CIRCLE} from "../analysis/response.js";
import {isStable, largestPoleRadius} from "../analysis/stability.js";
import {checkInteger, checkOptions} from "../checks.js";
import {abs} from "../complex.js";
import type {DigitalFilter} from "../filter.js";
import {applyFilter} from "../run/apply.js";
import {noise} from "../signals/basic.js";
import {PRECISION_OPTIONS, readPrecision, type PrecisionOptions} from "./options.js";
import {quantizeCoefficients} from "./quantize.js";
import {createSimulation} from "./simulate.js";

export interface TrialOptions extends PrecisionOptions {
  /** Samples to run. Default: ten time constants of the slowest pole, but from 2,048 to 32,768. */
  readonly length?: number;
}

export interface Trial {
  readonly stable: boolean;
  /** The RMS difference from the double-precision output, over that output's RMS. Infinity if not stable. */
  readonly error: number;
}

export const TRIAL_OPTIONS = [...PRECISION_OPTIONS, "length"];
export const BLOWN_UP: Trial = Object.freeze({stable: false, error: Infinity});

const BLOCK = 128;

/**
 * Runs seeded white noise of RMS 0.1 through a filter in finite precision. It counts as stable if its output never
 * passes ten times the double-precision output's peak, and every pole of its rounded coefficients is inside the circle.
 */
export function tryPrecision(filter: DigitalFilter, options: TrialOptions = {}): Trial {
  checkTrial(options, []);
  const {length: given, ...precision} = options;
  if (!isStable(filter)) return BLOWN_UP;
  const length = given ?? Math.min(32768, Math.max(2048, Math.ceil(10 / (1 - largestPoleRadius(filter)))));
  const input = noise(length, {amplitude: 0.1});
  const expected = applyFilter(filter, input);
  const peak = expected.reduce((most, y) => Math.max(most, Math.abs(y)), 0);
  const simulation = createSimulation(filter, precision);
  let [errorEnergy, energy] = [0, 0];
  for (let start = 0; start < length; start += BLOCK) {
    const output = simulation.process(input.subarray(start, start + BLOCK));
    for (let n = 0; n < output.length; n++) {
      if (Math.abs(output[n]) > 10 * peak) return BLOWN_UP;
      errorEnergy += (output[n] - expected[start + n]) ** 2;
      energy += expected[start + n] ** 2;
    }
  }
  // A pole only just outside grows too slowly for the run to show it.
  const poles = quantizeCoefficients(filter, precision).flatMap(({denominator}) => exactRoots(denominator));
  if (poles.some((pole) => abs(pole) >= 1 - ON_CIRCLE)) return BLOWN_UP;
  return {stable: true, error: errorEnergy && Math.sqrt(errorEnergy / energy)};
}

/** Checks the options of a trial, among which there may be `more`, before any long run starts. */
export function checkTrial(options: TrialOptions, more: string[]): void {
  checkOptions(options, [...more, ...TRIAL_OPTIONS]);
  const {length, precision, structure, overflow} = options;
  if (length !== undefined) checkInteger("length", length, 1);
  readPrecision({precision, structure, overflow});
}
