import * as v from "valibot";
import {CellError, CellStopped} from "../cell-error.js";
import * as limits from "../limits.js";
import type {Output} from "../values/output.js";
import type {Slider, SliderPosition} from "../values/slider.js";

export interface RunRequest {
  /** The sandbox keeps what the cell declares under this id. */
  id: string;
  body: string;
  declares: string[];
  /** Each name that the cell takes from another, with the id of that cell. */
  inputs: [name: string, id: string][];
  positions: SliderPosition[];
}

export interface RunResult {
  outputs: Output[];
  /** The sliders that the cell declared, in order. */
  sliders: Slider[];
  /** `stopped`: the cell was cut short, rather than failing by itself. */
  error?: {message: string; line?: number; stopped?: boolean};
}

const number = v.pipe(v.number(), v.finite());
const clipped = (length: number) =>
  v.pipe(
    v.string(),
    v.transform((text) => text.slice(0, length))
  );
const list = <Item extends v.GenericSchema>(item: Item, length: number) => v.pipe(v.array(item), v.maxLength(length));
const label = clipped(300);
const roots = list(v.object({re: number, im: number}), limits.maxRoots);
const zpk = {zeros: roots, poles: roots, gain: number};
const common = {title: v.optional(label), note: v.optional(clipped(1000))};

const output = v.variant("kind", [
  v.object({...common, kind: v.literal("text"), text: clipped(limits.maxTextLength)}),
  v.object({
    ...common,
    kind: v.literal("filter"),
    filter: v.variant("domain", [
      v.object({domain: v.literal("s"), ...zpk}),
      v.object({domain: v.literal("z"), ...zpk, sampleRate: number})
    ])
  }),
  v.object({
    ...common,
    kind: v.literal("plot"),
    series: list(
      v.object({name: label, x: list(number, limits.maxPoints), y: list(v.nullable(number), limits.maxPoints)}),
      limits.maxSeries
    ),
    xLabel: label,
    yLabel: label
  }),
  v.object({
    ...common,
    kind: v.literal("table"),
    columns: list(label, limits.maxColumns),
    rows: list(list(v.union([number, label]), limits.maxColumns), limits.maxRows)
  })
]);

const runResult = v.object({
  outputs: list(output, limits.maxOutputs),
  sliders: list(v.object({label, min: number, max: number, step: number, value: number}), limits.maxSliders),
  error: v.optional(v.object({message: clipped(2000), line: v.optional(v.pipe(number, v.integer(), v.minValue(1)))}))
});

/** The reader's code shares an engine with the code that writes results, so a result is checked like any input. */
export function readResult(json: string): RunResult {
  try {
    return v.parse(runResult, JSON.parse(json), {abortEarly: true});
  } catch {
    return failure("The cell's result cannot be shown. Did the code change one of JavaScript's built-in objects?");
  }
}

export function failure(message: string, line?: number): RunResult {
  return {outputs: [], sliders: [], error: {message, line}};
}

export function failureOf(error: unknown): RunResult {
  if (!(error instanceof CellError)) return failure(String(error));
  return {
    outputs: [],
    sliders: [],
    error: {message: error.message, line: error.line, stopped: error instanceof CellStopped}
  };
}
