import type {Chart, Mark, Point, Range} from "./chart/chart.js";
import {arrowheadPath, ellipsePath, polylinePath} from "./chart/geometry.js";

const junctionRadius = 9;

/** A chart with no axes, whose y runs downward. */
export function diagram(description: string, x: Range, y: Range, height: number, marks: Chart["marks"]): Chart {
  return {description, bare: true, height, x: {label: "", domain: x}, y: {label: "", domain: [y[1], y[0]]}, marks};
}

/** A summing junction. */
export function junction([x, y]: Point): Mark {
  return {
    shapes: (frame) => [
      {d: ellipsePath(frame.x(x), frame.y(y), junctionRadius), fill: "paper", stroke: "ink", width: 1.5},
      {text: "+", x: frame.x(x), y: frame.y(y), bold: true}
    ]
  };
}

/** A signal's path. It ends plainly, in an arrowhead, or in one that stops at the rim of a junction. */
export function wire(points: readonly Point[], end: "plain" | "arrow" | "junction" = "arrow"): Mark {
  return {
    shapes(frame) {
      const d = polylinePath(
        frame,
        points.map(([x]) => x),
        points.map(([, y]) => y)
      );
      const [[x1, y1], [x2, y2]] = points.slice(-2).map(([x, y]) => [frame.x(x), frame.y(y)]);
      const short = end === "junction" ? junctionRadius / Math.hypot(x2 - x1, y2 - y1) : 0;
      const head = end === "plain" ? "" : arrowheadPath(x1, y1, x2 - (x2 - x1) * short, y2 - (y2 - y1) * short);
      return [
        {d, stroke: "muted", width: 1.3},
        {d: head, fill: "muted"}
      ];
    }
  };
}
