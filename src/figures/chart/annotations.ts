import type {Frame, Label, Mark, Point, Range, Shape} from "./chart.js";
import type {Colour} from "./colours.js";
import {arrowheadPath, ellipsePath, pixel, polylinePath, rectanglePath, segmentPath, textWidth} from "./geometry.js";
import {filledMark, line, pathMark} from "./marks.js";
import type {Style} from "./marks.js";

interface RuleStyle extends Style {
  /** Written beside the rule. */
  text?: string;
}

/** A vertical line across the plot. */
export function ruleX(x: number, style: RuleStyle = {}): Mark {
  return rule(style, (frame, text) => {
    const px = frame.x(x);
    const flip = px + textWidth(text) + 8 > frame.right;
    return [
      segmentPath(px, frame.top, px, frame.bottom),
      {text, x: px + (flip ? -5 : 5), y: frame.top + 11, anchor: flip ? "end" : "start"}
    ];
  });
}

/** A horizontal line across the plot. */
export function ruleY(y: number, style: RuleStyle = {}): Mark {
  return rule(style, (frame, text) => {
    const py = frame.y(y);
    return [
      segmentPath(frame.left, py, frame.right, py),
      {text, x: frame.right - 5, y: py + (py < frame.top + 18 ? 10 : -9), anchor: "end"}
    ];
  });
}

function rule(style: RuleStyle, place: (frame: Frame, text: string) => [string, Label]): Mark {
  const {colour = "muted", width = 1, dash = true, opacity, label, text = ""} = style;
  return {
    legend: line([], [], {colour, width, dash, label}).legend,
    shapes(frame) {
      const [d, caption] = place(frame, text);
      if (d.includes("NaN")) return [];
      return [{d, stroke: colour, width, dash, opacity}, ...(text ? [{...caption, colour, halo: true}] : [])];
    }
  };
}

/** A shaded rectangle. A range that is left out spans the plot. */
export function region({x, y}: {x?: Range; y?: Range}, style: Style = {}): Mark {
  return filledMark((frame) => {
    const [left, right] = x?.map(frame.x) ?? [frame.left, frame.right];
    const [top, bottom] = y?.map(frame.y) ?? [frame.top, frame.bottom];
    return rectanglePath(left, top, right, bottom);
  }, style);
}

/** A circle whose radius is in the units of the axes. `fill` is the opacity of its inside. */
export function circle([x, y]: Point, radius: number, style: Style & {fill?: number} = {}): Mark {
  const {colour = "muted", width = 1.2, fill, label, ...look} = style;
  return pathMark(
    {...look, stroke: colour, width, fill: fill ? colour : undefined, fillOpacity: fill},
    (frame) => ellipsePath(frame.x(x), frame.y(y), frame.x(x + radius) - frame.x(x), frame.y(y) - frame.y(y + radius)),
    label
  );
}

/** An arrow along two or more points. */
export function arrow(points: readonly Point[], {colour = "ink", width = 1.5, label, ...look}: Style = {}): Mark {
  const [x, y] = [points.map((point) => point[0]), points.map((point) => point[1])];
  return {
    legend: line([], [], {...look, colour, width, label}).legend,
    shapes(frame) {
      const [[x1, y1], [x2, y2]] = points.slice(-2).map((point) => [frame.x(point[0]), frame.y(point[1])]);
      return [
        {...look, d: polylinePath(frame, x, y), stroke: colour, width},
        {d: arrowheadPath(x1, y1, x2, y2), fill: colour, opacity: look.opacity}
      ];
    }
  };
}

export interface TextStyle extends Pick<Label, "colour" | "anchor" | "bold"> {
  /** An offset in pixels, to the right. */
  dx?: number;
  /** An offset in pixels, downward. */
  dy?: number;
}

export function text([x, y]: Point, content: string, {dx = 0, dy = 0, ...style}: TextStyle = {}): Mark {
  return {shapes: (frame) => lines(content, frame.x(x) + dx, frame.y(y) + dy, {halo: true, ...style})};
}

/** A box with text in it, for a diagram. Its size is in the units of the axes. */
export function box([x, y]: Point, [width, height]: Point, content: string, colour: Colour = "ink"): Mark {
  return {
    shapes(frame) {
      const [left, right] = [frame.x(x - width / 2), frame.x(x + width / 2)];
      const d = rectanglePath(left, frame.y(y - height / 2), right, frame.y(y + height / 2));
      return [
        {d, fill: "paper"},
        {d, stroke: colour, width: 1.5, fill: colour, fillOpacity: 0.07},
        ...lines(content, frame.x(x), frame.y(y), {})
      ];
    }
  };
}

function lines(content: string, x: number, y: number, style: Partial<Label>): Shape[] {
  return content.split("\n").map((row, i, rows) => ({
    ...style,
    text: row,
    x: pixel(x),
    y: pixel(y + 15 * (i - (rows.length - 1) / 2))
  }));
}
