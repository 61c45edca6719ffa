import {maxOutputs, maxSliders, maxTextLength} from "../limits.js";
import {describe, text} from "../values/describe.js";
import {inspect} from "../values/inspect.js";
import type {Output} from "../values/output.js";
import {resolveSlider, sliderValue} from "../values/slider.js";
import type {SliderOptions, SliderPosition} from "../values/slider.js";
import type {RunResult} from "./protocol.js";

let result: RunResult;
let positions: SliderPosition[];
let printed: Output | undefined;

/** Returns the result, which fills as the cell runs. */
export function beginRun(sliderPositions: SliderPosition[]): RunResult {
  positions = sliderPositions;
  return (result = {outputs: [], sliders: []});
}

function show(outputs: Output[]): void {
  result.outputs.push(...outputs);
  if (result.outputs.length < maxOutputs) return;
  result.outputs.splice(maxOutputs - 1, Infinity, text(`A cell shows ${maxOutputs - 1} things at most.`));
}

/** Shows a value now, as the last expression of a cell is shown. */
export function display(value: unknown): void {
  if (result.outputs.length < maxOutputs) show(describe(value));
}

/** Stands in for console.log. Consecutive lines make one output. */
export function print(...values: unknown[]): void {
  const earlier = printed?.kind === "text" && printed === result.outputs.at(-1) ? printed.text : undefined;
  if (earlier !== undefined && earlier.length >= maxTextLength) return;
  const line = values.map((value) => (typeof value === "string" ? value : inspect(value))).join(" ");
  if (earlier === undefined) show([(printed = text(line))]);
  else Object.assign(printed!, text(`${earlier}\n${line}`));
}

/** Shows a slider under the cell and returns its value. Moving it runs the cell again, and those that depend on it. */
export function slider(options: SliderOptions): number {
  if (result.sliders.length === maxSliders) throw new RangeError(`a cell may have ${maxSliders} sliders at most`);
  const resolved = resolveSlider(options);
  return sliderValue(resolved, positions[result.sliders.push(resolved) - 1]);
}
