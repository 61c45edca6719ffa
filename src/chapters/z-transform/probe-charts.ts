import {contours, pairs, range} from "d3";
import {complex, evaluate, largestPoleRadius} from "../../dsp/index.js";
import type {DigitalFilter} from "../../dsp/index.js";
import {arrow, circle, dots, line, polygon, ruleX, ruleY} from "../../figures/index.js";
import type {Chart, Mark} from "../../figures/index.js";
import {poleZeroChart} from "../../figures/pole-zero-chart.js";
import {timeChart} from "../../figures/time-charts.js";
import {coordinates, pointHandle, pointMark, toPoint} from "./point.js";
import type {Polar} from "./point.js";
import type {Probing} from "./probe.js";

const extent = 1.4;
const levels = [1, 1.4, 2, 2.8, 4, 5.6];

/** A map of |X(z)|, a shade deeper at each level, with the disc where the sum diverges blanked out. */
export function landscape(signal: DigitalFilter): Mark[] {
  const cells = 90;
  const place = (cell: number): number => 1.02 * extent * ((2 * cell) / cells - 1);
  const centres = range(cells).map((cell) => place(cell + 0.5));
  const sizes = centres.flatMap((im) => centres.map((re) => complex.abs(evaluate(signal, {re, im}))));
  const shades = contours()
    .size([cells, cells])
    .thresholds(levels)(sizes)
    .map(({coordinates: polygons}, i) => {
      const outline = polygons.flat().flatMap((ring) => [...ring, [NaN, NaN]]);
      const [x, y] = [0, 1].map((axis) => outline.map((corner) => place(corner[axis])));
      return polygon(x, y, {opacity: 0.13, label: i ? undefined : "size of X(z)"});
    });
  const edge = largestPoleRadius(signal);
  if (edge === 0) return shades;
  return [
    ...shades,
    circle([0, 0], edge, {colour: "paper", fill: 1}),
    circle([0, 0], edge, {colour: "bad", fill: 0.06, dash: true, label: "no sum inside"})
  ];
}

export function probeChart(z: Polar, behind: Mark[], move: (to: Polar) => void): Chart {
  return poleZeroChart(
    {},
    {
      title: "Choose z",
      description: "The z-plane, shaded more deeply where the signal's transform is larger, with the probe's point.",
      extent,
      height: 380,
      behind,
      marks: [pointMark(toPoint(z))],
      handles: [pointHandle(toPoint(z), "The probe's point z", move)]
    }
  );
}

export function weightedChart({samples, z}: Probing): Chart {
  const shown = samples.subarray(0, 31);
  return timeChart(
    [
      {samples: shown, colour: "input", label: "the signal x[n]"},
      {samples: shown.map((x, n) => x / z.radius ** n), as: "dots", colour: "second", label: "x[n] r⁻ⁿ"}
    ],
    {y: [-1.5, 1.5], height: 150}
  );
}

export function totalsChart({totals, limit}: Probing): Chart {
  // A head on a shorter step would hide the step.
  const steps = pairs(totals).filter(([from, to]) => complex.distance(from, to) > 0.3 && complex.abs(to) < 12);
  return {
    title: "Add up the terms",
    description: `The terms of the sum as arrows laid head to tail. They ${limit ? "close in on a point" : "never settle"}.`,
    x: {label: "Real part of the sum", domain: [-0.5, 5.5]},
    y: {label: "Imaginary part of the sum", domain: [-3, 3]},
    equalScales: true,
    height: 380,
    marks: [
      ruleX(0, {dash: false, opacity: 0.5}),
      ruleY(0, {dash: false, opacity: 0.5}),
      line(...coordinates(totals), {colour: "second", width: 1.5, label: "x[n] z⁻ⁿ"}),
      ...steps.map((ends) =>
        arrow(
          ends.map(({re, im}) => [re, im]),
          {colour: "second"}
        )
      ),
      dots(...coordinates(limit ? [limit] : []), {glyph: "square", radius: 4, label: "X(z)"})
    ],
    note: limit && Math.max(Math.abs(limit.re - 2.5), Math.abs(limit.im)) > 3 ? "X(z) is off the scale" : undefined
  };
}
