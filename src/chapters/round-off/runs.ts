import {range} from "d3";
import {logspace, lozovskyDesign, mostPoles, stabilityMap} from "../../dsp/index.js";
import type {DigitalFilter, PrecisionOptions, StabilityCell} from "../../dsp/index.js";
import {collect} from "../../figures/job.js";
import type {Progress} from "../../figures/job.js";

export interface LimitsRequest extends PrecisionOptions {
  band: "lowpass" | "highpass";
  cutoffs: number[];
}

/** The most poles that run within 1 %, and the most that do not blow up. */
export interface Limits {
  accurate: number;
  stable: number;
}

export function runLimits({cutoffs, ...options}: LimitsRequest): Iterable<Progress<Limits[]>> {
  function* rows(): Generator<Limits> {
    for (const cutoff of cutoffs) {
      const most = (tolerance: number): number => mostPoles({...options, cutoff, tolerance});
      yield {accurate: most(0.01), stable: most(Number.MAX_VALUE)};
    }
  }
  return collect(rows(), cutoffs.length);
}

export interface MapRequest {
  band: "lowpass" | "bandpass";
  bits: number;
}

export const mapPoles = range(2, 31, 2);
export const mapFrequencies = logspace(0.004, 0.4, 17);

/** Designing costs more than a trial, and a change of mantissa needs the same filters again. */
const designs = new Map<string, DigitalFilter>();

/** A Butterworth filter by impulse invariance. The band-pass is a fifth as wide as its centre frequency. */
function designFor(band: MapRequest["band"], poles: number, frequency: number): DigitalFilter {
  const key = `${band} ${poles} ${frequency}`;
  const shape =
    band === "lowpass"
      ? {order: poles, bandwidth: frequency}
      : {order: poles / 2, centre: frequency, bandwidth: frequency / 5};
  if (!designs.has(key)) designs.set(key, lozovskyDesign({family: "butterworth", ...shape}));
  return designs.get(key)!;
}

/** Each cell's `order` is its number of poles. */
export function runMap({band, bits}: MapRequest): Iterable<Progress<StabilityCell[]>> {
  const grid = {orders: mapPoles, frequencies: mapFrequencies, precision: bits};
  const cells = stabilityMap((poles, frequency) => designFor(band, poles, frequency), grid);
  return collect(cells, mapPoles.length * mapFrequencies.length);
}
