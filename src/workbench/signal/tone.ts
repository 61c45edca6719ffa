import {max, median} from "d3";
import type {Curve} from "./messages.js";

/** A tone stands this far above the spectrum around it, and no further than `depth` below the strongest part. */
const [prominence, depth] = [20, 40];
const neighbourhood = 24;

/** The strongest steady tone in a spectrum, if there is one, and a width that a notch needs to cover it. */
export function findTone({x, y}: Curve): {frequency: number; width: number} | undefined {
  // The first bins hold the signal's offset.
  const first = 4;
  const floor = (max(y.subarray(first)) ?? 0) - depth;
  let best: number | undefined;
  for (let k = first; k < y.length - first; ++k) {
    if (y[k] < (best ? y[best] : floor) || y[k] <= y[k - 1] || y[k] < y[k + 1]) continue;
    if (y[k] - median(y.subarray(Math.max(0, k - neighbourhood), k + neighbourhood))! > prominence) best = k;
  }
  if (!best) return undefined;
  // The top of the parabola through three bins.
  const shift = (0.5 * (y[best - 1] - y[best + 1])) / (y[best - 1] - 2 * y[best] + y[best + 1]);
  const frequency = (best + shift) * x[1];
  return {frequency, width: Math.max(0.08 * frequency, 2 * x[1])};
}
