import {complex, frequencyResponse, linspace} from "../../dsp/index.js";
import type {DigitalFilter} from "../../dsp/index.js";
import {circle, dots, line, region, ruleX, ruleY} from "../../figures/index.js";
import type {Chart, Range} from "../../figures/index.js";
import {poleZeroChart} from "../../figures/pole-zero-chart.js";
import {coordinates, pointHandle, pointMark, toPoint} from "./point.js";
import type {Polar} from "./point.js";

/** A point of the s-plane with T = 1: s = σ + j·2π·frequency. */
export interface Place {
  sigma: number;
  frequency: number;
}

type Move = (to: Place) => void;

const frequencies: Range = [-1.5, 1.5];
const guides = [-0.8, -0.6, -0.4, -0.2, 0.2, 0.4];
const guideStyle = {dash: false, width: 1, opacity: 0.3};
const mirrorStyle = {colour: "muted", glyph: "square", radius: 3.5, label: "mirror image"} as const;

export function toZ({sigma, frequency}: Place): Polar {
  return {radius: Math.exp(sigma), frequency};
}

/** Of all the points that map to z, the nearest to `from`, so that a drag round the circle climbs without a jump. */
export function toS({radius, frequency}: Polar, from: Place): Place {
  return {sigma: Math.log(radius), frequency: frequency + Math.round(from.frequency - frequency)};
}

function aliases(frequency: number): number[] {
  return [-3, -2, -1, 1, 2, 3].map((turns) => frequency + turns).filter((alias) => Math.abs(alias) <= frequencies[1]);
}

export function sPlaneChart({sigma, frequency}: Place, move: Move): Chart {
  const others = aliases(frequency).map((alias) => complex.of(sigma, alias));
  return {
    title: "The s-plane",
    description: "The s-plane with its left half shaded, a point, and the vertical line through it.",
    x: {label: "σT", domain: [-1, 0.5]},
    y: {label: "ΩT / 2π (cycles per sample)", domain: frequencies, ticks: [-1.5, -1, -0.5, 0, 0.5, 1, 1.5]},
    height: 330,
    marks: [
      region({x: [-1, 0]}, {colour: "muted", opacity: 0.08}),
      ...guides.map((guide) => ruleX(guide, guideStyle)),
      ruleX(0, {dash: false, width: 1.2}),
      ruleY(0.5),
      ruleY(-0.5),
      ruleX(sigma, {colour: "second", dash: false, width: 2}),
      dots([sigma], [-frequency], mirrorStyle),
      dots(...coordinates(others), {colour: "ink", radius: 2.8, label: "same z"}),
      pointMark(complex.of(sigma, frequency))
    ],
    handles: [{x: sigma, y: frequency, label: "The point s", move: (x, y) => move({sigma: x, frequency: y})}]
  };
}

export function zPlaneChart(place: Place, move: Move): Chart {
  const z = toPoint(toZ(place));
  return poleZeroChart(
    {},
    {
      title: "The z-plane",
      description: "The z-plane with the inside of the unit circle shaded, the same point, and the circle through it.",
      extent: 1.7,
      height: 330,
      behind: guides.map((guide) => circle([0, 0], Math.exp(guide), guideStyle)),
      marks: [
        circle([0, 0], complex.abs(z), {colour: "second", width: 2}),
        dots([z.re], [-z.im], mirrorStyle),
        pointMark(z)
      ],
      handles: [pointHandle(z, "The point z", (to) => move(toS(to, place)))]
    }
  );
}

/** A filter's gain over three turns of the circle. */
export function repeatsChart(filter: DigitalFilter, frequency: number): Chart {
  const grid = linspace(...frequencies, 601);
  const gainAt = (points: ArrayLike<number>): Float64Array => frequencyResponse(filter, points).magnitude;
  return {
    description: "The gain over three turns of the unit circle. It is mirrored about zero and repeats with every turn.",
    x: {label: "Frequency (cycles per sample)", domain: frequencies, ticks: [-1.5, -1, -0.5, 0, 0.5, 1, 1.5]},
    y: {label: "Gain", domain: [0, 6], ticks: [0, 2, 4, 6]},
    height: 150,
    marks: [
      region({x: [0, 0.5]}, {opacity: 0.1}),
      line(grid, gainAt(grid)),
      dots([-frequency], gainAt([-frequency]), {...mirrorStyle, label: undefined}),
      dots(aliases(frequency), gainAt(aliases(frequency)), {colour: "ink", radius: 2.8}),
      pointMark(complex.of(frequency, gainAt([frequency])[0]))
    ]
  };
}
