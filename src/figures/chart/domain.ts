import {nice} from "d3";
import type {Range} from "./chart.js";

/** A round range that holds zero and every finite value. Prefer a fixed range where a control moves the data. */
export function fitDomain(...series: ArrayLike<number>[]): Range {
  let [low, high] = [0, 0];
  for (const values of series) {
    for (let i = 0; i < values.length; i++) {
      if (!(Math.abs(values[i]) < 1e300)) continue;
      low = Math.min(low, values[i]);
      high = Math.max(high, values[i]);
    }
  }
  return high - low > 1e-300 ? nice(1.04 * low, 1.04 * high, 6) : [-1, 1];
}
