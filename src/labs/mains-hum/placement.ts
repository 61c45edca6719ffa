import {
  biquad,
  cascade,
  complex,
  gainAt,
  gainRange,
  isStable,
  largestPoleRadius,
  normalizeGain,
  toDecibels
} from "../../dsp/index.js";
import type {DigitalFilter} from "../../dsp/index.js";
import {region} from "../../figures/chart/annotations.js";
import type {Chart} from "../../figures/chart/chart.js";
import {fixed} from "../../figures/format.js";
import {poleZeroChart} from "../../figures/pole-zero-chart.js";
import {parseNumber} from "../../figures/typed-number.js";
import type {Answer, Field, Figure, Grip, Requirement, Task} from "../../grading/index.js";
import {asTyped, design, ifPossible} from "../../grading/index.js";
import {gainChart} from "../gain-chart.js";
import type {Variant} from "./recording.js";
import {filteredChart, sampleRate} from "./recording.js";

/** Each pair of roots takes two fields, its radius and its frequency, and has a place to wait until it is moved. */
const pairs = [
  {label: "Zeros 1", kind: "zero", start: [0.7, 90]},
  {label: "Poles 1", kind: "pole", start: [0.4, 90]},
  {label: "Zeros 2", kind: "zero", start: [0.7, 200]},
  {label: "Poles 2", kind: "pole", start: [0.4, 200]}
] as const;

const fields = pairs.flatMap(({label}): Field[] => [
  {kind: "number", label: `${label}: radius`},
  {kind: "number", label: `${label}: frequency`, unit: "Hz"}
]);

const heartBand = [0.5, 35] as const;
const radiansPerHertz = (2 * Math.PI) / sampleRate;

function valuesOf(answer: Answer = []): number[] {
  return pairs.flatMap(({start}) => start).map((start, index) => parseNumber(answer[index] ?? "") ?? start);
}

function filterOf(values: number[]): DigitalFilter {
  const sections = [values.slice(0, 4), values.slice(4)].map(([zeroRadius, zeroFrequency, poleRadius, poleFrequency]) =>
    biquad({zeroRadius, zeroFrequency, poleRadius, poleFrequency, sampleRate})
  );
  return normalizeGain(cascade(...sections), 0);
}

function measure({mains}: Variant, filter: DigitalFilter): Requirement[] {
  if (!isStable(filter)) return [{met: false, essential: true, finding: "the filter must be stable."}];
  const [first, third] = [mains, 3 * mains].map((frequency) => -toDecibels(gainAt(filter, frequency)));
  if (first < 10) return [{met: false, essential: true, finding: "the hum’s fundamental must lose at least 10 dB."}];

  const {least, most} = gainRange(filter, ...heartBand);
  const change = Math.max(-toDecibels(least.gain), toDecibels(most.gain));
  const ringing = Math.log(0.01) / Math.log(largestPoleRadius(filter)) / sampleRate;
  const loses = (decibels: number): string =>
    `loses ${decibels > 100 ? "over 100" : fixed(decibels, 1)} dB, of the 40 required.`;
  return [
    {met: first >= 40, finding: `the fundamental ${loses(first)}`},
    {met: third >= 40, finding: `the harmonic ${loses(third)}`},
    {met: change <= 0.25, finding: `the heartbeat’s band changes by ${fixed(change, 2)} dB, of the 0.25 allowed.`},
    {met: ringing <= 1, finding: `the ringing falls to 1 % in ${fixed(ringing, 2)} s, of the 1 s allowed.`}
  ];
}

function gripsOf(values: number[]): Grip[] {
  return pairs.map(({label, kind}, pair) => {
    const {re, im} = complex.polar(values[2 * pair], values[2 * pair + 1] * radiansPerHertz);
    function place(x: number, y: number): Answer {
      const radius = Math.hypot(x, y);
      const snapped = kind === "zero" && Math.abs(radius - 1) < 0.008 ? 1 : radius;
      const frequency = Math.abs(Math.atan2(y, x)) / radiansPerHertz;
      return values.map(String).toSpliced(2 * pair, 2, snapped.toFixed(3), frequency.toFixed(1));
    }
    return {x: re, y: im, label, colour: kind, step: [0.01, 0.01], place};
  });
}

export function humGainChart(filter: DigitalFilter, y: readonly [number, number]): Chart {
  const band = region({x: heartBand}, {colour: "second", label: "the heartbeat’s band"});
  return gainChart(filter, {title: "Your filter’s gain", db: true, x: [0, sampleRate / 2], y, behind: [band]});
}

function figure(variant: Variant, answer?: Answer): Figure {
  const values = valuesOf(answer);
  const filter = ifPossible(() => filterOf(values));
  const upperHalf = {title: "Your roots, without their conjugates", x: [-1.1, 1.1], y: [-0.1, 1.1]} as const;
  const plane = {...poleZeroChart(filter ?? {}, upperHalf), grips: gripsOf(values)};
  if (!filter)
    return {
      charts: [plane],
      note: "A radius cannot be negative, a frequency must be from 0 to 250 Hz, and no root may sit at z = 1."
    };
  return {charts: [plane, humGainChart(filter, [-50, 10]), filteredChart(variant, filter)]};
}

export function placementTask(variant: Variant): Task {
  return design({
    id: "hum-placement",
    title: "Two notches",
    prompt:
      "Place two pairs of zeros and two pairs of poles to meet the four requirements. Drag them close, then type the last digits.",
    weight: 8,
    fields,
    example: () =>
      [1, 3].flatMap((k) => [1, k * variant.mains, 0.98, k * variant.mains]).map((value) => asTyped(value)),
    measure: (answer) => measure(variant, filterOf(valuesOf(answer))),
    figure: ({answers}) => figure(variant, answers["hum-placement"])
  });
}
