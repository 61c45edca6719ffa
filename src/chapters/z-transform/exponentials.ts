import {range} from "d3";
import type {Complex} from "../../dsp/index.js";
import {curve, dots, fixed, line, ruleX, ruleY, stems} from "../../figures/index.js";
import type {Chart} from "../../figures/index.js";
import {poleZeroChart} from "../../figures/pole-zero-chart.js";
import {coordinates, pointHandle, pointMark, toPoint} from "./point.js";
import type {Polar} from "./point.js";

/** 1, z, z², … */
export function powers({radius, frequency}: Polar, count: number): Complex[] {
  return range(count).map((n) => toPoint({radius: radius ** n, frequency: frequency * n}));
}

export function spiralChart(z: Polar, count: number, move: (to: Polar) => void): Chart {
  const trail = coordinates(powers(z, count));
  return poleZeroChart(
    {},
    {
      description: "The z-plane, with a point z and the trail of its powers, which starts at 1.",
      height: 320,
      marks: [
        line(...trail, {width: 1, opacity: 0.35}),
        dots(...trail, {radius: 2.4, label: "1, z, z², z³, …"}),
        pointMark(toPoint(z), "z")
      ],
      handles: [pointHandle(toPoint(z), "The point z", move)]
    }
  );
}

export function describeExponential({radius, frequency}: Polar): string {
  const change = `${fixed(100 * Math.abs(radius - 1), 0)} % with each sample`;
  const size =
    radius === 1
      ? "On the circle: the signal keeps its size for ever."
      : `${radius < 1 ? "Inside the circle: the signal shrinks" : "Outside the circle: the signal grows"} by ${change}.`;
  if (radius === 0) return "At the centre: a single 1, and then nothing.";
  if (frequency === 0) return `${size} It does not oscillate.`;
  return `${size} One cycle takes ${fixed(1 / Math.abs(frequency), 1)} samples.`;
}

/** The frequency from 0 to 0.5 whose cosine has the same samples. */
export function aliasOf(frequency: number): number {
  return Math.abs(frequency - Math.round(frequency));
}

export function samplingChart(frequency: number): Chart {
  const wave = (f: number) => (time: number) => Math.cos(2 * Math.PI * f * time);
  const instants = range(13);
  const alias = aliasOf(frequency);
  return {
    description: `A cosine of ${frequency} cycles per sample, whose samples also lie on one of ${fixed(alias, 2)}.`,
    x: {label: "Time (samples)", domain: [0, 12]},
    y: {label: "Amplitude", domain: [-1.2, 1.2]},
    height: 230,
    marks: [
      curve(wave(frequency), {colour: "input", width: 1.5, label: "the wave"}),
      curve(wave(alias), {colour: "second", dash: true, label: "slowest wave that fits"}),
      stems(instants, instants.map(wave(frequency)), {width: 2, label: "samples"})
    ]
  };
}

/** The curve r = e^σ, with a point to slide along it. */
export function rateChart(radius: number, move: (radius: number) => void): Chart {
  const sigma = Math.log(radius);
  return {
    description: `r against σ. The curve passes through r = 1 at σ = 0, and the point is at r = ${radius}.`,
    x: {label: "σ (per sample)", domain: [-0.55, 0.25]},
    y: {label: "r", domain: [0.55, 1.3]},
    marks: [
      ruleX(0),
      ruleY(1),
      curve(Math.exp, {colour: "muted", label: "r = exp σ"}),
      pointMark({re: sigma, im: radius})
    ],
    handles: [{x: sigma, y: radius, along: "x", step: [0.015, 0], label: "σ", move: (x) => move(Math.exp(x))}]
  };
}

export function envelopeChart(radius: number): Chart {
  const instants = range(21);
  const samples = instants.map((n) => radius ** n);
  return {
    description: `The powers of ${radius}, which lie on the exponential curve with σ = ${fixed(Math.log(radius))}.`,
    x: {label: "Time n (samples)", domain: [0, 20]},
    y: {label: "Amplitude", domain: [0, 3]},
    marks: [
      curve((time) => Math.exp(Math.log(radius) * time), {colour: "second", label: "exp(σn)"}),
      stems(instants, samples, {label: "rⁿ"})
    ]
  };
}
