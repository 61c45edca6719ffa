import {max} from "d3";
import type {Chart, Mark} from "./chart/chart.js";
import {seriesColour} from "./chart/colours.js";
import {fitDomain} from "./chart/domain.js";
import {dots, line, stems} from "./chart/marks.js";
import type {Style} from "./chart/marks.js";
import {withOptions} from "./chart/options.js";
import type {ChartOptions} from "./chart/options.js";
import {plural, significant} from "./format.js";

export interface Signal extends Style {
  samples: ArrayLike<number>;
  /** Default: stems for up to 100 samples, a line for more. */
  as?: "stems" | "line" | "dots";
}

export interface TimeOptions extends ChartOptions {
  /** With a sample rate the axis is time; without, it counts samples. */
  sampleRate?: number;
  /** The unit of time. Default "s". */
  unit?: "s" | "ms";
}

const markFor = {stems, line, dots};

/** One signal, or several with a style each, against time. */
export function timeChart(signals: ArrayLike<number> | readonly Signal[], options: TimeOptions = {}): Chart {
  const series = typeof signals[0] === "object" ? (signals as Signal[]) : [{samples: signals as ArrayLike<number>}];
  const {sampleRate, unit = "s"} = options;
  const step = sampleRate ? (unit === "ms" ? 1000 : 1) / sampleRate : 1;
  const length = max(series, ({samples}) => samples.length) ?? 0;
  const times = new Float64Array(length).map((_, n) => n * step);
  const [low, high] = options.y ?? fitDomain(...series.map(({samples}) => samples));
  const marks = series.map(({samples, as = samples.length <= 100 ? "stems" : "line", ...style}, i): Mark => {
    const width = as === "line" ? 1.5 : undefined;
    return markFor[as](times.subarray(0, samples.length), samples, {colour: seriesColour(i), width, ...style});
  });
  const escapes = series.some(({samples}) => Array.prototype.some.call(samples, (y) => !(y >= low && y <= high)));
  const {samples: first} = series.find(({colour}) => colour !== "input") ?? series[0];
  const chart: Chart = {
    description: `${series.map(({label}) => label ?? "A signal").join(" and ")}, over ${plural(length, "sample")}.`,
    x: {
      label: sampleRate ? `Time (${unit})` : "Sample n",
      domain: options.x ?? [0, Math.max(1, length - 1) * step],
      ticks: !sampleRate && !options.x && length < 12 ? Array.from(times) : undefined
    },
    y: {label: "Amplitude", domain: [low, high]},
    marks,
    note: escapes ? "Runs off the scale" : undefined,
    cursor(x) {
      const n = Math.max(0, Math.min(first.length - 1, Math.round(x / step)));
      const time = sampleRate ? ` (${significant(n * step)} ${unit})` : "";
      return {x: n * step, y: first[n], text: `${significant(first[n])} at n = ${n}${time}`};
    }
  };
  return withOptions(chart, options);
}
