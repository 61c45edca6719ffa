import type {Frame} from "./chart.js";

export type Glyph = "dot" | "ring" | "cross" | "square";

/** Far enough outside any chart to be clipped, near enough for a browser to draw. */
const farAway = 10_000;

export function pixel(value: number): number {
  return Math.round(Math.max(-farAway, Math.min(farAway, value)) * 10) / 10;
}

/** A guess from the number of characters: there is nothing to measure with outside a browser. */
export function textWidth(text: string): number {
  return text.length * 6.6;
}

export function segmentPath(x1: number, y1: number, x2: number, y2: number): string {
  return `M${pixel(x1)},${pixel(y1)}L${pixel(x2)},${pixel(y2)}`;
}

export function rectanglePath(x1: number, y1: number, x2: number, y2: number): string {
  return `M${pixel(x1)},${pixel(y1)}H${pixel(x2)}V${pixel(y2)}H${pixel(x1)}Z`;
}

export function ellipsePath(x: number, y: number, rx: number, ry = rx): string {
  const arc = `a${rx},${ry} 0 1 0 `;
  return `M${x - rx},${y}${arc}${2 * rx},0${arc}${-2 * rx},0Z`;
}

export function glyphPath(glyph: Glyph, x: number, y: number, r: number): string {
  if (glyph === "cross") return segmentPath(x - r, y - r, x + r, y + r) + segmentPath(x - r, y + r, x + r, y - r);
  if (glyph === "square") return rectanglePath(x - r, y - r, x + r, y + r);
  return ellipsePath(pixel(x), pixel(y), r);
}

/** The head of an arrow that arrives at (x2, y2) from (x1, y1). */
export function arrowheadPath(x1: number, y1: number, x2: number, y2: number): string {
  const angle = Math.atan2(y2 - y1, x2 - x1);
  const size = Math.min(8, Math.hypot(x2 - x1, y2 - y1));
  const barb = (turn: number): string =>
    `${pixel(x2 - size * Math.cos(angle + turn))},${pixel(y2 - size * Math.sin(angle + turn))}`;
  return `M${barb(0.4)}L${pixel(x2)},${pixel(y2)}L${barb(-0.4)}Z`;
}

/**
 * A line through the points, broken where one is NaN. Of the points that fall in one column of pixels only the
 * lowest and the highest are kept, so a million samples draw as fast as a thousand and no peak is lost.
 */
export function polylinePath(frame: Frame, xs: ArrayLike<number>, ys: ArrayLike<number>): string {
  const dense = xs.length > 4 * (frame.right - frame.left);
  const at = (i: number): string => `${pixel(frame.x(xs[i]))},${pixel(frame.y(ys[i]))}`;
  const drawable = (i: number): boolean => !Number.isNaN(xs[i]) && !Number.isNaN(ys[i]);
  let path = "";
  let command = "M";
  for (let i = 0; i < xs.length; i++) {
    const point = at(i);
    if (point.includes("NaN")) {
      command = "M";
      continue;
    }
    path += command + point;
    command = "L";
    if (!dense) continue;
    const [start, end] = [xs[i], frame.x.invert(frame.x(xs[i]) + 0.5)];
    let [lowest, highest] = [i, i];
    const first = i;
    while (i + 1 < xs.length && xs[i + 1] >= start && xs[i + 1] < end && drawable(i + 1)) {
      i++;
      if (ys[i] < ys[lowest]) lowest = i;
      if (ys[i] > ys[highest]) highest = i;
    }
    if (i > first) path += `L${at(Math.min(lowest, highest))}L${at(Math.max(lowest, highest))}L${at(i)}`;
  }
  return path;
}
