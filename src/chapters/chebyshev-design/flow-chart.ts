import {diagram, wire} from "../../figures/diagram.js";
import {box, region, text} from "../../figures/index.js";
import type {Chart, Mark} from "../../figures/index.js";
import type {Action} from "./procedure.js";

const boxes: [Action, string][] = [
  ["start", "Start from H(z) = 1"],
  ["circle", "Place a pair on the circle"],
  ["ellipse", "Squeeze to the ellipse"],
  ["bilinear", "Map from s to z"],
  ["move", "Move the cutoff"],
  ["cascade", "Add to the cascade"],
  ["normalize", "Normalize the gain"]
];

const [centre, width, height] = [0.4, 0.74, 0.62];

export function flowChart(current: Action): Chart {
  const row = boxes.findIndex(([action]) => action === current);
  const [left, right] = [centre - width / 2, centre + width / 2];
  const marks: Mark[] = [
    ...boxes.slice(1).map((_, i) =>
      wire([
        [centre, i + height / 2],
        [centre, i + 1 - height / 2]
      ])
    ),
    wire([
      [right, 5],
      [0.89, 5],
      [0.89, 1],
      [right, 1]
    ]),
    text([0.89, 3], "next\npair", {colour: "muted"}),
    ...boxes.map(([, words], i) => box([centre, i], [width, height], words, i === row ? "response" : "muted")),
    region({x: [left, right], y: [row - height / 2, row + height / 2]}, {opacity: 0.2}),
    text([0, row], "▸", {colour: "response", bold: true})
  ];
  const description = `A flow chart: ${boxes.map(([, words]) => words).join("; ")}. The five middle boxes repeat for each pair of poles. Now at: ${boxes[row][1]}.`;
  return diagram(description, [-0.03, 1], [-0.4, 6.4], 280, marks);
}
