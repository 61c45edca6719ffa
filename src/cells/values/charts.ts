import {bisectCenter, extent, max, range} from "d3";
import {complex, expandRoots, frequencyResponse, linspace, toDecibels} from "../../dsp/index.js";
import type {AnalogFilter, Filter} from "../../dsp/index.js";
import type {Chart, Range} from "../../figures/chart/chart.js";
import {seriesColour} from "../../figures/chart/colours.js";
import {fitDomain} from "../../figures/chart/domain.js";
import {line, stems} from "../../figures/chart/marks.js";
import {plural, significant} from "../../figures/format.js";
import {magnitudeChart} from "../../figures/frequency-charts.js";
import {poleZeroChart} from "../../figures/pole-zero-chart.js";
import type {PlotOutput, TableOutput} from "./output.js";

// The page and Jupyter both draw these.

const mostStems = 100;

export function filterCharts(filter: Filter): [plane: Chart, gain: Chart] {
  return [poleZeroChart(filter, {extent: "fit"}), magnitudeChart(filter, {db: true, y: gainAxis(filter), height: 300})];
}

/** 90 dB, with the peak near the top. It moves in steps of 10 dB, so it holds still under a slider. */
function gainAxis(filter: Filter): Range {
  const digital = filter.domain === "z";
  const resonances = filter.poles.map((pole) =>
    digital ? (Math.abs(complex.log(pole).im) * filter.sampleRate) / (2 * Math.PI) : complex.abs(pole)
  );
  const grid = linspace(0, digital ? filter.sampleRate / 2 : 3 * (max(resonances) || 1), 65);
  const peak = max(frequencyResponse(filter, [...grid, ...resonances]).magnitude.filter((gain) => gain < 1e12)) || 1;
  const top = 10 * Math.ceil((toDecibels(peak) + 2) / 10);
  return [top - 90, top];
}

export function signalChart({series, xLabel, yLabel}: PlotOutput): Chart {
  const curves = series.map(({name, x, y}) => ({name, x, y: y.map((value) => value ?? NaN)}));
  const [left = 0, right = 1] = extent(curves.flatMap(({x}) => x));
  const mark =
    curves.length === 1 && curves[0].x.length <= mostStems && curves[0].x.every((x, n) => x === n) ? stems : line;
  const others = curves.filter(({name}) => name !== "input");
  const read = others[0] ?? curves[0];
  return {
    description: `${curves.map(({name}) => name || "A signal").join(" and ")}: ${plural(read.x.length, "point")}.`,
    x: {label: xLabel, domain: [left, right > left ? right : left + 1]},
    y: {label: yLabel, domain: fitDomain(...curves.map(({y}) => y))},
    marks: curves.map((curve) => {
      const colour = others.includes(curve) ? seriesColour(others.indexOf(curve)) : "input";
      return mark(curve.x, curve.y, {colour, width: 1.5, label: curve.name || undefined});
    }),
    cursor(x) {
      const n = bisectCenter(read.x, x);
      return {x: read.x[n], y: read.y[n], text: `${significant(read.y[n])} at ${Number(read.x[n].toPrecision(7))}`};
    }
  };
}

export function analogCoefficients({zeros, poles, gain}: AnalogFilter): TableOutput {
  const numerator = Array.from(expandRoots(zeros), (coefficient) => gain * coefficient).reverse();
  const denominator = Array.from(expandRoots(poles)).reverse();
  const powers = range(Math.max(zeros.length, poles.length), -1, -1);
  return {
    kind: "table",
    columns: ["Power of s", "Numerator", "Denominator"],
    rows: powers.map((power) => [power, numerator[power] ?? "", denominator[power] ?? ""])
  };
}
