import {checkFraction, checkOptions, MAX_LENGTH} from "../checks.js";
import {abs} from "../complex.js";
import {ArgumentError} from "../errors.js";
import type {DigitalFilter} from "../filter.js";
import {stepResponse} from "../run/apply.js";
import {responseAt} from "./response.js";
import {checkStable} from "./stability.js";

export interface StepMeasurements {
  /** The gain at DC. */
  readonly finalValue: number;
  /** The sample farthest from 0, and its index. */
  readonly peak: number;
  readonly peakSample: number;
  /** How far the response goes past its final value, as a fraction of it. Absent if the filter stops DC. */
  readonly overshoot?: number;
  /** The first sample from which the response stays within the tolerance. The step starts at sample 0. */
  readonly settlingSamples: number;
}

/**
 * Measures a stable filter's step response. `tolerance` (default 0.05) is a fraction of the final value. A filter whose
 * final value is under a quarter of its peak counts as stopping DC, and there the tolerance is a fraction of the peak.
 */
export function measureStep(filter: DigitalFilter, options: {readonly tolerance?: number} = {}): StepMeasurements {
  const checked = checkStable(filter, "a step response to settle");
  checkOptions(options, ["tolerance"]);
  const tolerance = checkFraction("tolerance", options.tolerance ?? 0.05);
  const lives = checked.poles.map((pole) => 1 / (1 - abs(pole)));
  const slowest = Math.max(0, ...lives);
  // Poles in a row each add their own time constant; the slowest then needs several more to die away.
  const length = Math.ceil(1 + 2 * lives.reduce((a, b) => a + b, 0) + (12 - Math.log(tolerance)) * slowest);
  if (length > MAX_LENGTH) {
    const allowed = `small enough for the step response to settle within ${MAX_LENGTH} samples`;
    throw new ArgumentError("largest pole radius", 1 - 1 / slowest, allowed);
  }
  const response = stepResponse(checked, length);
  const finalValue = responseAt(checked, 0).re;
  let [peakSample, overshoot] = [0, 0];
  for (let n = 0; n < length; n++) {
    if (Math.abs(response[n]) > Math.abs(response[peakSample])) peakSample = n;
    overshoot = Math.max(overshoot, response[n] / finalValue - 1);
  }
  const peak = response[peakSample];
  const passesDc = Math.abs(finalValue) > Math.abs(peak) / 4;
  const allowance = tolerance * Math.abs(passesDc ? finalValue : peak);
  const settlingSamples = response.findLastIndex((y) => Math.abs(y - finalValue) > allowance) + 1;
  return {finalValue, peak, peakSample, ...(passesDc ? {overshoot} : {}), settlingSamples};
}
