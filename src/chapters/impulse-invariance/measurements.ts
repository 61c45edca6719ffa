import {max} from "d3";
import {gainAt} from "../../dsp/index.js";
import type {DigitalFilter, GainPoint, OrderTrial} from "../../dsp/index.js";
import {dots, fixed, line, ruleY, significant} from "../../figures/index.js";
import type {Chart, Mark} from "../../figures/index.js";
import {backgroundJob} from "../../figures/job.js";
import type {Progress} from "../../figures/job.js";
import type {Tone} from "../../figures/readouts.js";
import type {SearchRequest, SweepRequest} from "./runs.js";

export const sweepInBackground = backgroundJob<SweepRequest, GainPoint[]>(
  () => new Worker(import.meta.resolve("/chapters/impulse-invariance/sweep.worker.js"), {type: "module"}),
  []
);

export const searchInBackground = backgroundJob<SearchRequest, OrderTrial[]>(
  () => new Worker(import.meta.resolve("/chapters/impulse-invariance/search.worker.js"), {type: "module"}),
  []
);

/** The measured points. Those above `ceiling` are crosses on it. */
export function sweepMarks(points: GainPoint[], ceiling: number): Mark[] {
  const place = (some: GainPoint[]): [number[], number[]] => [
    some.map(({frequency}) => frequency),
    some.map(({gain}) => Math.min(gain, ceiling))
  ];
  return [
    dots(...place(points.filter(({gain}) => gain <= ceiling)), {colour: "second", radius: 2.5, label: "measured"}),
    dots(...place(points.filter(({gain}) => gain > ceiling)), {colour: "bad", glyph: "cross", radius: 3, width: 1.2})
  ];
}

export function sweepVerdict(filter: DigitalFilter, {progress, value}: Progress<GainPoint[]>): [string, Tone] {
  if (progress < 1) return ["Sweeping…", "plain"];
  const miss = max(value, ({frequency, gain}) => Math.abs(gain - gainAt(filter, frequency)))!;
  if (miss > 10) return ["The recursion has blown up: its output no longer has anything to do with its input.", "bad"];
  return [`The largest difference from the formula is ${fixed(miss, 3)}.`, "plain"];
}

export function searchChart(trials: OrderTrial[]): Chart {
  const [held, failed] = [true, false].map((stable) => trials.filter((trial) => trial.stable === stable));
  const orders = (some: OrderTrial[]): number[] => some.map(({order}) => order);
  const errors = held.map(({error}) => Math.max(error, 1e-16));
  const shelf = 300;
  return {
    description: `Of ${trials.length} orders tried, ${held.length} held and ${failed.length} blew up.`,
    x: {label: "Order", domain: [0, 31], ticks: [1, 5, 10, 15, 20, 25, 30]},
    y: {label: "Error in the output", domain: [1e-16, 1e4], log: true, ticks: [1e-16, 1e-12, 1e-8, 1e-4, 1]},
    marks: [
      ruleY(1),
      line(orders(held), errors, {width: 1}),
      dots(orders(held), errors, {radius: 4, label: "held"}),
      dots(
        orders(failed),
        failed.map(() => shelf),
        {colour: "bad", glyph: "cross", radius: 4, label: "blew up"}
      )
    ]
  };
}

export function searchVerdict({progress, value}: Progress<OrderTrial[]>): [string, Tone] {
  if (progress < 1) return ["Searching…", "plain"];
  const kept = value.findLast(({stable}) => stable);
  if (!kept) return ["No order holds with so short a mantissa.", "bad"];
  return [`The search keeps order ${kept.order}, whose error is ${significant(100 * kept.error, 2)} %.`, "plain"];
}
