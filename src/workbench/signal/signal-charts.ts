import {bisectCenter, extent, max, nice} from "d3";
import type {Chart, Mark, Range} from "../../figures/chart/chart.js";
import {line, polygon} from "../../figures/chart/marks.js";
import type {Style} from "../../figures/chart/marks.js";
import {significant} from "../../figures/format.js";
import type {Curve, Side, SignalReport} from "./messages.js";

const height = 250;

/** A band is filled, as a line that zigzags across it takes a browser far longer to draw. */
function curveMarks(curve: Curve | undefined, {label, ...style}: Style): Mark[] {
  const {x = [], y = [], low} = curve ?? {};
  if (!low) return [line(x, y, {...style, label, width: 1.2})];
  const outline = [
    [...x, ...[...x].reverse()],
    [...y, ...low.toReversed()]
  ] as const;
  return [polygon(...outline, style), line(...outline, {...style, label, width: 1})];
}

function comparison(
  {before, after}: SignalReport,
  part: "trace" | "spectrum",
  units: [string, string]
): Pick<Chart, "marks" | "cursor" | "height"> {
  const at = ({x, y}: Curve, position: number): [number, number] => {
    const i = bisectCenter(x, position);
    return [x[i], y[i]];
  };
  return {
    height,
    marks: [
      ...curveMarks(before?.[part], {label: "before", colour: "input", opacity: 0.7}),
      ...curveMarks(after?.[part], {label: "after", colour: "response", opacity: 1})
    ],
    cursor:
      before &&
      ((position) => {
        const [x, y] = at((after ?? before)[part], position);
        const was = after && part === "spectrum" ? `${significant(at(before[part], position)[1], 3)} → ` : "";
        return {
          x,
          y,
          text: `${was}${significant(y, part === "trace" ? 4 : 3)}${units[1]} at ${significant(x)}${units[0]}`
        };
      })
  };
}

function span(values: ArrayLike<number>[]): Range {
  const [low = 0, high = 1] = extent(values.flatMap((list) => Array.from(list)));
  const room = high > low ? 0 : Math.abs(low) || 1;
  return [low - room, high + room];
}

export function traceChart(report: SignalReport): Chart {
  const traces = [report.before, report.after].flatMap((side) => side?.trace ?? []);
  return {
    ...comparison(report, "trace", [" s", ""]),
    title: "In time",
    description: "The signal against time, before and after the filter.",
    x: {label: "Time (s)", domain: span(traces.map(({x}) => x))},
    y: {label: "Amplitude", domain: nice(...span(traces.flatMap(({y, low = y}) => [y, low])), 6)}
  };
}

/** `domain` is that of the filter's own plots. */
export function spectrumChart(report: SignalReport, domain: Range, log: boolean): Chart {
  const top = 20 * Math.ceil((max(report.before?.spectrum.y ?? []) ?? 0) / 20 + 0.1);
  const withoutDc = (side?: Side): Side | undefined =>
    side && log ? {...side, spectrum: {x: side.spectrum.x.subarray(1), y: side.spectrum.y.subarray(1)}} : side;
  return {
    ...comparison({...report, before: withoutDc(report.before), after: withoutDc(report.after)}, "spectrum", [
      " Hz",
      " dB"
    ]),
    title: "Spectrum of the stretch shown",
    description: "The signal's amplitude against frequency, before and after the filter.",
    x: {label: "Frequency (Hz)", domain, log},
    y: {label: "Amplitude (dB)", domain: [top - 120, top]}
  };
}
