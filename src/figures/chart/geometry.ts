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

/** The same map as the scale, but quicker, and an infinite value goes to infinity where the scale would give NaN. */
export function projection(scale: Frame["x"]): (value: number) => number {
  const straighten = "base" in scale ? Math.log : (value: number): number => value;
  const [[low, high], [start, end]] = [scale.domain().map((value) => straighten(value)), scale.range()];
  const slope = (end - start) / (high - low);
  return (value) => start + slope * (straighten(value) - low);
}

/**
 * A line through the points, broken where one is NaN. Of many points that fall in one column of pixels only the
 * lowest and the highest are kept, so a million samples make a short path and no peak is lost.
 */
export function polylinePath(frame: Frame, xs: ArrayLike<number>, ys: ArrayLike<number>): string {
  const [x, y] = [projection(frame.x), projection(frame.y)];
  const dense = xs.length > 4 * (frame.right - frame.left);
  const at = (i: number): string => `${pixel(x(xs[i]))},${pixel(y(ys[i]))}`;
  let path = "";
  let command = "M";
  for (let i = 0; i < xs.length; i++) {
    const [first, column] = [i, x(xs[i])];
    if (Number.isNaN(column) || Number.isNaN(y(ys[i]))) {
      command = "M";
      continue;
    }
    path += command + at(i);
    command = "L";
    let [lowest, highest] = [i, i];
    while (dense && Math.abs(x(xs[i + 1]) - column) < 0.5 && !Number.isNaN(y(ys[i + 1]))) {
      i++;
      if (ys[i] < ys[lowest]) lowest = i;
      if (ys[i] > ys[highest]) highest = i;
    }
    if (i > first) path += `L${at(Math.min(lowest, highest))}L${at(Math.max(lowest, highest))}L${at(i)}`;
  }
  return path;
}
