import {applyFilter, cascade, design, fromRecursion, parallel} from "../../dsp/index.js";
import type {DigitalFilter, Recursion} from "../../dsp/index.js";
import type {Block} from "../../figures/block-diagram.js";

export type Connection = "cascade" | "parallel";

/** A low-pass and a high-pass, in that order. */
export type Pair<Stage> = readonly [Stage, Stage];

export interface Edges {
  connection: Connection;
  lower: number;
  upper: number;
}

/** The stages of a band-pass (in cascade) or a band-stop (in parallel) with these edges. */
export function stagesFor({connection, lower, upper}: Edges): Pair<DigitalFilter> {
  const [low, high] = connection === "cascade" ? [upper, lower] : [lower, upper];
  return [
    design({family: "butterworth", band: "lowpass", order: 2, cutoff: low}),
    design({family: "butterworth", band: "highpass", order: 2, cutoff: high})
  ];
}

export function connect(connection: Connection, stages: Pair<DigitalFilter>): DigitalFilter {
  return connection === "cascade" ? cascade(...stages) : parallel(...stages);
}

export function blocksOf(connection: Connection): Block {
  const stages = [
    {label: "low-pass", colour: "second"},
    {label: "high-pass", colour: "third"}
  ] as const;
  return connection === "cascade" ? {cascade: stages} : {parallel: stages};
}

export function describeBand({connection, lower, upper}: Edges): string {
  if (lower < upper) {
    return connection === "cascade"
      ? "A band-pass: only what lies between the edges gets through both stages."
      : "A band-stop: what lies between the edges is held back by both stages.";
  }
  return connection === "cascade"
    ? "The edges have met or crossed. Each stage holds back what the other passes, so there is no passband."
    : "The edges have met or crossed. Both stages now pass the middle, where their outputs can cancel or add.";
}

/** Stages with round coefficients, to work by hand. Each has a gain of 1 at the end of the range that it passes. */
export const roundStages: Record<Connection, Pair<Recursion>> = {
  cascade: [
    {feedforward: [0.4, 0.8, 0.4], feedback: [-0.4, -0.2]},
    {feedforward: [0.6, -1.2, 0.6], feedback: [1, -0.4]}
  ],
  parallel: [
    {feedforward: [0.1, 0.2, 0.1], feedback: [1, -0.4]},
    {feedforward: [0.2, -0.4, 0.2], feedback: [-0.4, -0.2]}
  ]
};

/** Runs each stage on its own, so that the result owes nothing to the algebra of combining them. */
export function runApart(connection: Connection, stages: Pair<Recursion>, input: Float64Array): Float64Array {
  const [first, second] = stages.map((stage) => fromRecursion(stage));
  const fromFirst = applyFilter(first, input);
  if (connection === "cascade") return applyFilter(second, fromFirst);
  return applyFilter(second, input).map((sample, n) => sample + fromFirst[n]);
}
