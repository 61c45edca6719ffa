import type {Frame, Mark, Path} from "./chart.js";
import type {Colour} from "./colours.js";
import {glyphPath, pixel, polylinePath, rectanglePath, segmentPath} from "./geometry.js";
import type {Glyph} from "./geometry.js";

export interface Style {
  colour?: Colour;
  /** Puts the mark in the legend. */
  label?: string;
  width?: number;
  dash?: boolean;
  opacity?: number;
}

type Values = ArrayLike<number>;
type Look = Omit<Path, "d">;

/** A mark that is one path, and whose sample in the legend looks the same. */
export function pathMark(
  look: Look,
  path: (frame: Frame) => string,
  label?: string,
  sample = (x: number, y: number): string => segmentPath(x - 8, y, x + 8, y)
): Mark {
  return {
    shapes: (frame) => [{...look, d: path(frame)}],
    legend: label === undefined ? undefined : {label, swatch: (x, y) => ({...look, d: sample(x, y)})}
  };
}

export function filledMark(path: (frame: Frame) => string, {colour = "response", opacity = 0.15, label}: Style): Mark {
  const sample = (x: number, y: number): string => rectanglePath(x - 8, y - 5, x + 8, y + 5);
  return pathMark({fill: colour, fillOpacity: opacity}, path, label, sample);
}

/** A curve through points, broken where a value is NaN. */
export function line(x: Values, y: Values, {colour = "response", width = 2, label, ...look}: Style = {}): Mark {
  return pathMark({...look, stroke: colour, width}, (frame) => polylinePath(frame, x, y), label);
}

/** The graph of a function, across the whole x axis. */
export function curve(f: (x: number) => number, style: Style = {}): Mark {
  return {
    legend: line([], [], style).legend,
    shapes(frame) {
      const x = Array.from({length: frame.right - frame.left + 1}, (_, i) => frame.x.invert(frame.left + i));
      const y = x.map((value) => f(value));
      return line(x, y, style).shapes(frame);
    }
  };
}

/** The filled shape whose outline passes through the points. */
export function polygon(x: Values, y: Values, style: Style = {}): Mark {
  return filledMark((frame) => polylinePath(frame, x, y), style);
}

export function dots(x: Values, y: Values, style: Style & {glyph?: Glyph; radius?: number} = {}): Mark {
  const {colour = "response", glyph = "dot", width = 2, opacity, label} = style;
  const hollow = glyph === "ring" || glyph === "cross";
  const radius = style.radius ?? (hollow ? 5 : 3);
  return pathMark(
    hollow ? {stroke: colour, width, opacity} : {fill: colour, opacity},
    (frame) => eachPoint(frame, x, y, (px, py) => glyphPath(glyph, px, py, radius)),
    label,
    (px, py) => glyphPath(glyph, px, py, Math.max(3, Math.min(5, radius)))
  );
}

/** Samples, each on a stalk that rises from zero. */
export function stems(x: Values, y: Values, {colour = "response", width = 1.2, opacity, label}: Style = {}): Mark {
  const stem = (px: number, py: number, base: number, radius: number): string =>
    segmentPath(px, base, px, py) + glyphPath("dot", px, py, radius);
  return pathMark(
    {stroke: colour, fill: colour, width, opacity},
    (frame) => {
      const radius = pixel(Math.max(0.6, Math.min(2.4, (frame.right - frame.left) / x.length / 4)));
      return eachPoint(frame, x, y, (px, py) => stem(px, py, frame.y(0), radius));
    },
    label,
    (px, py) => stem(px, py - 3, py + 6, 2.2)
  );
}

/** Tiles of one size centred on the points, for a map. */
export function tiles(x: Values, y: Values, size: readonly [number, number], style: Style = {}): Mark {
  const [dx, dy] = [size[0] / 2, size[1] / 2];
  const tile = (frame: Frame, i: number): string =>
    rectanglePath(frame.x(x[i] - dx), frame.y(y[i] - dy), frame.x(x[i] + dx), frame.y(y[i] + dy));
  return filledMark((frame) => Array.from(x, (_, i) => tile(frame, i)).join(""), {opacity: 0.6, ...style});
}

function eachPoint(frame: Frame, x: Values, y: Values, path: (px: number, py: number) => string): string {
  let d = "";
  for (let i = 0; i < x.length; i++) {
    const [px, py] = [frame.x(x[i]), frame.y(y[i])];
    if (!Number.isNaN(px + py)) d += path(px, py);
  }
  return d;
}
