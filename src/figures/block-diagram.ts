import {max, sum} from "d3";
import {box, text} from "./chart/annotations.js";
import type {Chart, Mark} from "./chart/chart.js";
import type {Colour} from "./chart/colours.js";
import {diagram, junction, wire} from "./diagram.js";

/** A named box (a plain wire, if the name is empty), blocks one after another, or two blocks whose outputs meet. */
export type Block =
  | string
  | {label: string; colour?: Colour}
  | {cascade: readonly Block[]}
  | {parallel: readonly [Block, Block]; subtract?: boolean};

export interface BlockOptions {
  title?: string;
  /** Default "x[n]" and "y[n]". */
  input?: string;
  output?: string;
  height?: number;
}

/** A part of a diagram: its size in grid units, and its marks once its left end is known. */
interface Part {
  width: number;
  height: number;
  words: string;
  marks(x: number, y: number): Mark[];
}

export function blockChart(block: Block, {title, input = "x[n]", output = "y[n]", height}: BlockOptions = {}): Chart {
  const part = layOut(block);
  const end = part.width + 0.4;
  const marks = [
    ...part.marks(0, 0),
    wire(
      [
        [-0.3, 0],
        [0, 0]
      ],
      "plain"
    ),
    wire([
      [part.width, 0],
      [end, 0]
    ]),
    text([-0.3, 0], input, {anchor: "start", dy: -13}),
    text([end, 0], output, {anchor: "end", dy: -13})
  ];
  const description = `Block diagram: ${input} goes through ${part.words}, giving ${output}.`;
  const rows = part.height / 2;
  return {...diagram(description, [-0.35, end + 0.05], [-rows, rows], height ?? 30 + 60 * part.height, marks), title};
}

function layOut(block: Block): Part {
  if (typeof block === "string") return layOutBox(block);
  if ("label" in block) return layOutBox(block.label, block.colour);
  if ("cascade" in block) return layOutCascade(block.cascade.map(layOut));
  return layOutParallel(layOut(block.parallel[0]), layOut(block.parallel[1]), block.subtract);
}

function layOutBox(label: string, colour?: Colour): Part {
  return {
    width: 2,
    height: 1,
    words: label.replaceAll("\n", " ") || "a plain wire",
    marks: (x, y) => [
      wire(
        [
          [x, y],
          [x + 2, y]
        ],
        "plain"
      ),
      ...(label
        ? [
            wire([
              [x, y],
              [x + 0.3, y]
            ]),
            box([x + 1.05, y], [1.5, 0.7], label, colour)
          ]
        : [])
    ]
  };
}

function layOutCascade(parts: Part[]): Part {
  const before = (index: number): number => sum(parts.slice(0, index), ({width}) => width);
  return {
    width: before(parts.length),
    height: max(parts, ({height}) => height) ?? 1,
    words: parts.map(({words}) => words).join(", then "),
    marks: (x, y) => parts.flatMap((part, index) => part.marks(x + before(index), y))
  };
}

function layOutParallel(upper: Part, lower: Part, subtract = false): Part {
  const width = Math.max(upper.width, lower.width) + 0.6;
  return {
    width,
    height: upper.height + lower.height,
    words: `${upper.words} and ${lower.words} side by side, whose outputs are ${subtract ? "subtracted" : "added"}`,
    marks(x, y) {
      const [fork, join] = [x + 0.3, x + width - 0.1];
      const branch = (part: Part, row: number): Mark[] => [
        wire(
          [
            [x, y],
            [fork, y],
            [fork, row]
          ],
          "plain"
        ),
        ...part.marks(fork, row),
        wire(
          [
            [fork + part.width, row],
            [join, row],
            [join, y]
          ],
          "junction"
        )
      ];
      return [
        ...branch(upper, y - lower.height / 2),
        ...branch(lower, y + upper.height / 2),
        wire(
          [
            [join, y],
            [x + width, y]
          ],
          "plain"
        ),
        junction([join, y]),
        ...(subtract ? [text([join, y], "−", {dx: 12, dy: 18, bold: true})] : [])
      ];
    }
  };
}
