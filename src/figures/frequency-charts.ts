import {bisectCenter, max, quantile} from "d3";
import {complex, frequencyResponse, groupDelay, isStable, linspace, logspace, unwrapPhase} from "../dsp/index.js";
import type {AnalogFilter, DigitalFilter} from "../dsp/index.js";
import type {Axis, Chart, Range} from "./chart/chart.js";
import {seriesColour} from "./chart/colours.js";
import {fitDomain} from "./chart/domain.js";
import {line} from "./chart/marks.js";
import type {Style} from "./chart/marks.js";
import {withOptions} from "./chart/options.js";
import type {ChartOptions} from "./chart/options.js";
import {fixed, significant} from "./format.js";

type Filter = AnalogFilter | DigitalFilter;

/** One filter, or several with a style each. */
export type Filters<F = Filter> = F | readonly ({filter: F} & Style)[];

export interface FrequencyOptions extends ChartOptions {
  /** A logarithmic frequency axis. */
  log?: boolean;
}

/** Gain against frequency: as a ratio from 0 to 1.2, or with `db` from −80 to 10 dB, unless `y` says otherwise. */
export function magnitudeChart(filters: Filters, options: FrequencyOptions & {db?: boolean} = {}): Chart {
  const domain = options.y ?? (options.db ? [-80, 10] : [0, 1.2]);
  return frequencyChart(filters, options, {
    name: "Gain",
    values(filter, frequencies) {
      const {magnitude} = frequencyResponse(filter, frequencies);
      return options.db ? magnitude.map((gain) => 20 * Math.log10(gain)) : magnitude;
    },
    axis: () => ({label: options.db ? "Gain (dB)" : "Gain", domain}),
    format: (value) => (options.db ? `${fixed(value, 2)} dB` : significant(value))
  });
}

/** Phase in degrees against frequency, within ±180° unless `unwrap` is set. */
export function phaseChart(filters: Filters, options: FrequencyOptions & {unwrap?: boolean} = {}): Chart {
  return frequencyChart(filters, options, {
    name: "Phase",
    values(filter, frequencies) {
      const {phase, magnitude} = frequencyResponse(filter, frequencies);
      const degrees = (options.unwrap ? unwrapPhase(phase) : phase).map((angle) => (angle * 180) / Math.PI);
      const jumps = (i: number): boolean => frequencies.length > 1 && Math.abs(degrees[i] - degrees[i - 1]) > 270;
      return degrees.map((angle, i) => (jumps(i) || magnitude[i] === 0 ? NaN : angle));
    },
    axis: (curves) => ({
      label: "Phase (degrees)",
      domain: options.y ?? (options.unwrap ? fitDomain(...curves) : [-180, 180]),
      ticks: options.y || options.unwrap ? undefined : [-180, -90, 0, 90, 180]
    }),
    format: (value) => `${fixed(value, 1)}°`
  });
}

/** Group delay in samples against frequency. */
export function delayChart(filters: Filters<DigitalFilter>, options: FrequencyOptions = {}): Chart {
  // A root almost on the circle makes a spike that would flatten the rest of the curve.
  const bulk = (curve: Float64Array): number[] => [0.01, 0.995].map((p) => quantile(curve, p) ?? 0);
  return frequencyChart(filters, options, {
    name: "Group delay",
    values: groupDelay,
    axis: (curves) => ({label: "Group delay (samples)", domain: options.y ?? fitDomain(...curves.map(bulk))}),
    format: (value) => `${significant(value)} samples`
  });
}

interface Quantity<F> {
  name: string;
  values(filter: F, frequencies: Float64Array): Float64Array;
  axis(curves: Float64Array[]): Axis;
  format(value: number): string;
}

function frequencyChart<F extends Filter>(
  filters: Filters<F>,
  options: FrequencyOptions,
  quantity: Quantity<F>
): Chart {
  const series = listFilters(filters);
  const first = series[0].filter;
  const x = frequencyAxis(first, options);
  const grids = series.map(({filter}) => frequencyGrid(filter, x));
  const curves = series.map(({filter}, i) => quantity.values(filter, grids[i]));
  const stable = series.map(({filter}) => isStable(filter));
  const unit = first.domain === "s" ? " rad/s" : first.sampleRate === 1 ? "" : " Hz";
  const describe = (at: number, y: number): string => `${quantity.format(y)} at ${significant(at, 3)}${unit}`;
  const read: Chart["cursor"] = (frequency) => {
    // A reading is taken at the round frequency that it names.
    const round = Math.max(x.domain[0], Math.min(x.domain[1], Number(frequency.toPrecision(3))));
    const exact = quantity.values(first, Float64Array.of(round))[0];
    const y = Number.isNaN(exact) ? curves[0][bisectCenter(grids[0], round)] : exact;
    return {x: round, y, text: describe(round, y)};
  };
  const ends = [0, -1].map((i) => describe(grids[0].at(i)!, curves[0].at(i)!));
  const chart: Chart = {
    description: `${quantity.name} against frequency, from ${ends.join(" to ")}.`,
    x,
    y: quantity.axis(curves),
    marks: series.map((style, i) => line(grids[i], curves[i], {colour: seriesColour(i), dash: !stable[i], ...style})),
    cursor: read,
    note: stable.every(Boolean) ? undefined : "Dashed: not stable"
  };
  return withOptions(chart, options);
}

export function listFilters<F extends Filter>(filters: Filters<F>): readonly ({filter: F} & Style)[] {
  return "domain" in filters ? [{filter: filters}] : filters;
}

export function frequencyLabel(sampleRate: number): string {
  return sampleRate === 1 ? "Frequency (cycles per sample)" : "Frequency (Hz)";
}

function frequencyAxis(filter: Filter, {x, log}: FrequencyOptions): Axis {
  const analog = filter.domain === "s";
  const top = analog ? (log ? 10 : 3) * (max(filter.poles, (pole) => complex.abs(pole)) || 1) : filter.sampleRate / 2;
  const domain: Range = x ?? [log ? top / 500 : 0, top];
  return {label: analog ? "Frequency (rad/s)" : frequencyLabel(filter.sampleRate), domain, log};
}

const aroundRoot = [-8, -4, -2, -1, -0.5, 0, 0.5, 1, 2, 4, 8];

/** Evenly spread points, and more beside each root near the axis, so that no narrow notch or peak slips between them. */
function frequencyGrid(filter: Filter, {domain: [low, high], log}: Axis): Float64Array {
  const count = 241;
  const even = (log ? logspace : linspace)(low, high, count);
  const extra: number[] = [];
  const perRadian = filter.domain === "z" ? filter.sampleRate / (2 * Math.PI) : 1;
  for (const root of [...filter.zeros, ...filter.poles]) {
    const {re, im} = filter.domain === "z" ? complex.log(root) : root;
    const centre = im * perRadian;
    const spacing = (log ? centre * Math.log(high / low) : high - low) / count;
    const width = Math.abs(re) * perRadian || spacing / 32;
    if (im < 0 || !(width < 4 * spacing)) continue;
    for (const k of aroundRoot) extra.push(centre + k * Math.max(width, spacing / 1e4));
  }
  const inView = [...new Set(extra)].filter((frequency) => frequency > low && frequency < high);
  const grid = new Float64Array(count + inView.length);
  grid.set(even);
  grid.set(inView, count);
  return grid.sort();
}
