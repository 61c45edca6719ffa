import {resolveSlider, sliderValue} from "../cells/values/slider.js";
import type {SliderOptions} from "../cells/values/slider.js";

let positions = new Map<string, number>();

/** Gives sliders their values, by label. A downloaded notebook calls it with those that the reader had moved. */
export function setSliders(values: Record<string, number>): void {
  positions = new Map(Object.entries(values));
}

/** The kernel has no widgets, so this only returns a number: the one from `setSliders`, or else the starting value. */
export function slider(options: SliderOptions): number {
  const resolved = resolveSlider(options);
  const {label, value: initial} = resolved;
  return sliderValue(resolved, {label, initial, value: positions.get(label) ?? initial});
}
