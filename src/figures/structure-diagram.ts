import {range} from "d3";
import {toRecursion} from "../dsp/index.js";
import type {DigitalFilter} from "../dsp/index.js";
import {box, text} from "./chart/annotations.js";
import type {Chart, Mark} from "./chart/chart.js";
import {diagram, junction, wire} from "./diagram.js";
import {significant} from "./format.js";

export interface StructureOptions {
  /** Default "direct1". */
  form?: "direct1" | "direct2" | "transposed";
  title?: string;
}

const names = {direct1: "Direct form I", direct2: "Direct form II", transposed: "Transposed direct form II"};

/** The signal flow of a small filter. Each branch shows the number that it multiplies by; every junction adds. */
export function structureChart(filter: DigitalFilter, {form = "direct1", title}: StructureOptions = {}): Chart {
  const {feedforward, feedback} = toRecursion(filter);
  const order = Math.max(feedforward.length - 1, feedback.length);
  const rows = range(1, order + 1);
  const forward = (k: number, from: number, to: number, ends: boolean): Mark[] =>
    branch(k, from, to, feedforward[k] ?? 0, "zero", ends);
  const back = (k: number, from: number, to: number, ends: boolean): Mark[] =>
    branch(k, from, to, feedback[k - 1] ?? 0, "pole", ends);
  const delays = (x: number): Mark[] => rows.flatMap((k) => [run(x, k - 1, k, "plain"), delay(x, k)]);
  const sums = (x: number, last: number): Mark[] => [
    ...rows.map((k) => run(x, k, k - 1, "junction")),
    ...range(last + 1).map((k) => junction([x, k]))
  ];
  const forms = {
    direct1: () => [
      ...[0, ...rows].flatMap((k) => forward(k, 0, 1, true)),
      ...rows.flatMap((k) => back(k, 2, 1, true)),
      ...[delays(0), delays(2), sums(1, order)].flat()
    ],
    direct2: () => [
      wire(
        [
          [-0.3, 0],
          [0, 0]
        ],
        "junction"
      ),
      ...[0, ...rows].flatMap((k) => forward(k, 1, 2, k < order)),
      ...rows.flatMap((k) => back(k, 1, 0, k < order)),
      ...[delays(1), sums(0, order - 1), sums(2, order - 1)].flat()
    ],
    transposed: () => [
      run(0, 0, order, "plain"),
      run(2, 0, order, "plain"),
      ...[0, ...rows].flatMap((k) => forward(k, 0, 1, true)),
      ...rows.flatMap((k) => back(k, 2, 1, true)),
      ...sums(1, order),
      ...rows.map((k) => delay(1, k + 0.06))
    ]
  };
  const marks = [
    wire([
      [-0.3, 0],
      [2.3, 0]
    ]),
    ...forms[form](),
    text([-0.3, 0], "x[n]", {anchor: "start", dy: -13}),
    text([2.3, 0], "y[n]", {anchor: "end", dy: -13})
  ];
  const list = (values: ArrayLike<number>): string => Array.from(values, (value) => significant(value)).join(", ");
  const description = `${names[form]}, feeding forward by ${list(feedforward)} and back by ${list(feedback)}.`;
  return {...diagram(description, [-0.32, 2.32], [-0.35, order + 0.2], 70 + 84 * order, marks), title};
}

function branch(row: number, from: number, to: number, gain: number, colour: "zero" | "pole", ends: boolean): Mark[] {
  return [
    wire(
      [
        [from, row],
        [to, row]
      ],
      ends ? "junction" : "plain"
    ),
    text([(from + to) / 2, row], `× ${significant(gain)}`, {colour, bold: true, dy: -11})
  ];
}

function run(x: number, from: number, to: number, end: "plain" | "junction"): Mark {
  return wire(
    [
      [x, from],
      [x, to]
    ],
    end
  );
}

function delay(x: number, row: number): Mark {
  return box([x, row - 0.5], [0.26, 0.3], "z⁻¹");
}
