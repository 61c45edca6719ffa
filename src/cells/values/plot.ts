import {maxPoints, maxSeries} from "../limits.js";
import type {Output, Series} from "./output.js";

export interface PlotOptions {
  /** The horizontal position of each sample; by default 0, 1, 2, … */
  x?: ArrayLike<number>;
  xLabel?: string;
  yLabel?: string;
}

/** What `plot` returns: a value that shows as a chart. */
export class Plot {
  constructor(readonly output: Output) {}
}

export function isSignal(value: unknown): value is ArrayLike<number> {
  if (ArrayBuffer.isView(value)) return typeof (value as Float64Array)[0] === "number";
  return Array.isArray(value) && typeof value[0] === "number" && value.every((sample) => typeof sample === "number");
}

/** Plots one signal, or several by name, as in `plot({input, output}, {x: times, xLabel: "Time (s)"})`. */
export function plot(signals: ArrayLike<number> | Record<string, ArrayLike<number>>, options: PlotOptions = {}): Plot {
  const {x, xLabel = x ? "x" : "Sample", yLabel = "Value", ...unknown} = options;
  const [stray] = Object.keys(unknown);
  if (stray) throw new TypeError(`plot has no option "${stray}"; it takes x, xLabel and yLabel`);
  const named = isSignal(signals) ? [["", signals] as const] : Object.entries(signals ?? {});
  if (named.length === 0 || named.length > maxSeries || !named.every(([, y]) => isSignal(y))) {
    throw new TypeError(`plot takes an array of numbers, or an object of 1 to ${maxSeries} such arrays`);
  }
  if (x && !(isSignal(x) && Array.prototype.every.call(x, Number.isFinite))) {
    throw new TypeError("plot's x must be an array of finite numbers");
  }
  const notes = new Set<string>();
  const series = named.map(([name, y]): Series => {
    if (x && x.length !== y.length) throw new RangeError(`plot's x has ${x.length} numbers for ${y.length} samples`);
    if (y.length > maxPoints) notes.add(`${y.length} samples, drawn by the highest and lowest of each short stretch.`);
    const kept = outline(y);
    const gap = kept.find((n) => !Number.isFinite(y[n]));
    if (gap !== undefined) notes.add(`Sample ${gap}${name && ` of ${name}`} is ${y[gap]}; such samples are left out.`);
    return {name, x: kept.map((n) => (x ? x[n] : n)), y: kept.map((n) => (Number.isFinite(y[n]) ? y[n] : null))};
  });
  const note = [...notes].join(" ") || undefined;
  return new Plot({kind: "plot", series, xLabel: String(xLabel), yLabel: String(yLabel), note});
}

/** The indices worth drawing: all of a short signal; of a long one, each stretch's extremes and its first gap. */
function outline(y: ArrayLike<number>): number[] {
  const {length} = y;
  if (length <= maxPoints) return Array.from(y, (_, n) => n);
  const width = Math.ceil(length / Math.floor((maxPoints - 1) / 4));
  const kept: number[] = [];
  for (let start = 0; start < length; start += width) {
    let [lowest, highest, gap] = [start, start, start];
    for (let n = Math.min(start + width, length) - 1; n >= start; n--) {
      if (!Number.isFinite(y[n])) gap = n;
      else if (y[n] < y[lowest]) lowest = n;
      else if (y[n] > y[highest]) highest = n;
    }
    kept.push(...[start, lowest, highest, gap].sort((a, b) => a - b));
  }
  return [...new Set([...kept, length - 1])];
}
