import {responseAt} from "../analysis/response.js";
import {checkStable} from "../analysis/stability.js";
import {checkNumbers} from "../checks.js";
import {ArgumentError} from "../errors.js";
import type {DigitalFilter} from "../filter.js";
import {applyFilter} from "./apply.js";

/**
 * Filters forwards and then backwards, so that the phase cancels and the gain is |H|². Each end is first extended by
 * 3·(poles + 1) samples, turned about the end point, and the signal must be longer than that.
 */
export function applyZeroPhase(filter: DigitalFilter, samples: ArrayLike<number>): Float64Array {
  const checked = checkStable(filter, "zero-phase filtering");
  checkNumbers("samples", samples);
  const {length} = samples;
  const pad = 3 * (checked.poles.length + 1);
  if (length <= pad) {
    throw new ArgumentError("samples.length", length, `at least ${pad + 1} for zero-phase filtering with this filter`);
  }
  const padded = new Float64Array(length + 2 * pad);
  padded.set(samples, pad);
  for (let k = 1; k <= pad; k++) {
    padded[pad - k] = 2 * samples[0] - samples[k];
    padded[pad + length - 1 + k] = 2 * samples[length - 1] - samples[length - 1 - k];
  }
  const forwards = applySettled(checked, padded);
  return applySettled(checked, forwards.reverse()).reverse().slice(pad, -pad);
}

/** Filters as if the first sample had always been there: that constant goes round the recursion, not through it. */
function applySettled(filter: DigitalFilter, signal: Float64Array): Float64Array {
  const first = signal[0];
  const settled = first * responseAt(filter, 0).re;
  for (let n = 0; n < signal.length; n++) signal[n] -= first;
  const output = applyFilter(filter, signal);
  for (let n = 0; n < output.length; n++) output[n] += settled;
  return output;
}
