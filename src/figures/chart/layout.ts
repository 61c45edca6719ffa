import {scaleLinear, scaleLog} from "d3";
import {significant, superscript} from "../format.js";
import type {Axis, Chart, Frame, LegendEntry, Range, Shape} from "./chart.js";
import {rectanglePath, segmentPath, textWidth} from "./geometry.js";

export const defaultHeight = 260;
const rowHeight = 18;

/** Finds the plotting area, and what surrounds it: title, legend, grid and axes. */
export function layOut(chart: Chart, width: number, legend: LegendEntry[]): {frame: Frame; surround: Shape[]} {
  const margin = chart.bare ? {left: 2, right: 2, bottom: 2} : {left: 54, right: 14, bottom: 40};
  const titleHeight = chart.title ? rowHeight + 2 : 0;
  const key = layOutLegend(legend, margin.left, titleHeight + 9, width);
  let [left, right] = [margin.left, width - margin.right];
  const top = titleHeight + key.height + 7;
  let bottom = (chart.height ?? defaultHeight) - margin.bottom;
  if (chart.equalScales) {
    const unit = Math.min((right - left) / span(chart.x), (bottom - top) / span(chart.y));
    left += (right - left - unit * span(chart.x)) / 2;
    right = left + unit * span(chart.x);
    bottom = top + unit * span(chart.y);
  }
  const frame = {x: scale(chart.x, [left, right]), y: scale(chart.y, [bottom, top]), left, right, top, bottom};
  const titleLeft = Math.max(0, Math.min(left, width - 1.1 * textWidth(chart.title ?? "")));
  const title: Shape[] = chart.title ? [{text: chart.title, x: titleLeft, y: 9, anchor: "start", bold: true}] : [];
  const aligned = layOutLegend(legend, left, titleHeight + 9, width);
  const {shapes} = aligned.height === key.height ? aligned : key;
  return {frame, surround: [...(chart.bare ? [] : axes(chart, frame)), ...title, ...shapes]};
}

function span({domain}: Axis): number {
  return Math.abs(domain[1] - domain[0]);
}

function scale(axis: Axis, range: Range): Frame["x"] {
  return (axis.log ? scaleLog() : scaleLinear()).domain(axis.domain).range(range);
}

function layOutLegend(
  entries: LegendEntry[],
  left: number,
  top: number,
  width: number
): {shapes: Shape[]; height: number} {
  let [x, y] = [left, top];
  const shapes = entries.flatMap(({label, swatch}): Shape[] => {
    const length = 22 + textWidth(label);
    if (x > left && x + length > width) [x, y] = [left, y + rowHeight];
    const start = x;
    x += length + 10;
    return [swatch(start + 8, y), {text: label, x: start + 21, y, anchor: "start"}];
  });
  return {shapes, height: entries.length ? y - top + rowHeight : 0};
}

function axes(chart: Chart, frame: Frame): Shape[] {
  const {x, y, left, right, top, bottom} = frame;
  const xTicks = ticks(chart.x, x, (right - left) / 64);
  const yTicks = ticks(chart.y, y, (bottom - top) / 40);
  const grid = [
    ...xTicks.map(({at}) => segmentPath(at, top, at, bottom)),
    ...yTicks.map(({at}) => segmentPath(left, at, right, at))
  ];
  return [
    {d: grid.join(""), stroke: "grid", width: 1},
    {d: rectanglePath(left, top, right, bottom), stroke: "muted", width: 1, opacity: 0.45},
    ...xTicks.map(({at, text}): Shape => ({text, x: at, y: bottom + 12, colour: "muted"})),
    ...yTicks.map(({at, text}): Shape => ({text, x: left - 5, y: at, colour: "muted", anchor: "end"})),
    {text: chart.x.label, x: (left + right) / 2, y: bottom + 30},
    {text: chart.y.label, x: left - 46, y: (top + bottom) / 2, upright: true}
  ];
}

function ticks(axis: Axis, scale: Frame["x"], room: number): {at: number; text: string}[] {
  const count = Math.max(3, room);
  const [low, high] = [Math.min(...axis.domain), Math.max(...axis.domain)];
  const values = axis.ticks ?? (axis.log ? logTicks(scale, count) : scale.ticks(count));
  return values
    .filter((value) => value >= low && value <= high)
    .map((value) => ({at: scale(value), text: (axis.format ?? formatTick)(value)}));
}

/** Ticks at 1, 2 and 5 in each decade if there is room, else at every decade, or every few. */
function logTicks(scale: Frame["x"], count: number): number[] {
  const all = scale.ticks(20);
  const starting = (digits: string): number[] => all.filter((value) => digits.includes(value.toExponential(0)[0]));
  const fitting = [all, starting("125"), starting("1")].find((values) => values.length <= count + 2);
  return fitting ?? starting("1").filter((_, i, values) => i % Math.ceil(values.length / count) === 0);
}

function formatTick(value: number): string {
  const size = Math.abs(value);
  if (size >= 1e4 && size < 1e6 && size % 100 === 0) return `${formatTick(value / 1000)}k`;
  if (size === 0 || (size >= 1e-3 && size < 1e6)) return String(Number(value.toPrecision(10))).replace("-", "−");
  const exponent = Math.round(Math.log10(size));
  if (Math.abs(value / 10 ** exponent - 1) < 1e-9) return `10${superscript(exponent)}`;
  return significant(value, 2).replace(".0×", "×").replace("×", "·");
}
