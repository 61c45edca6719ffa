import {range} from "d3";
import {measureStep} from "../../dsp/index.js";
import {dots, line} from "../../figures/index.js";
import type {Chart} from "../../figures/index.js";
import {lowpass} from "./designs.js";

export interface StepSettings {
  cutoff: number;
  poles: number;
  ripplePercent: number;
}

/** Each step of a slider asks again for most of the same sixty designs. */
const measured = new Map<string, number>();

export function overshootPercent({cutoff, poles, ripplePercent}: StepSettings): number {
  const key = `${cutoff} ${poles} ${ripplePercent}`;
  if (!measured.has(key)) measured.set(key, 100 * measureStep(lowpass(cutoff, poles, ripplePercent)).overshoot!);
  return measured.get(key)!;
}

const sweeps = {
  poles: {values: range(2, 21, 2), axis: {label: "Poles", domain: [0, 21], ticks: [2, 8, 14, 20]}},
  cutoff: {values: range(3, 50).map((i) => i / 100), axis: {label: "Cutoff (cycles per sample)", domain: [0, 0.5]}}
} as const;

/** Overshoot as one setting runs through its range, with a ring at its present value. */
export function overshootChart(settings: StepSettings, varied: keyof typeof sweeps): Chart {
  const {values, axis} = sweeps[varied];
  const overshoots = values.map((value) => overshootPercent({...settings, [varied]: value}));
  const [least, most] = [Math.min(...overshoots), Math.max(...overshoots)].map((value) => value.toFixed(0));
  return {
    description: `Overshoot against ${varied}. It lies between ${least} and ${most} %.`,
    height: 200,
    x: axis,
    y: {label: "Overshoot (%)", domain: [0, 45]},
    marks: [
      line(values, overshoots, {width: 1.2}),
      dots(values, overshoots, {radius: 2}),
      dots([settings[varied]], [overshootPercent(settings)], {colour: "ink", glyph: "ring"})
    ]
  };
}
