import {analogPrototype, lozovskyOrder, toDecibels, transformAnalog} from "../../dsp/index.js";
import type {AnalogFilter, LozovskyOptions} from "../../dsp/index.js";
import {dots, region} from "../../figures/index.js";
import type {Chart} from "../../figures/index.js";
import {magnitudeChart} from "../../figures/frequency-charts.js";

/** A band that is `bandwidth` wide at 1/√2, and at most `outerBandwidth` wide at `outerLevel`. */
export type TwoWidths = Required<
  Pick<LozovskyOptions, "family" | "dip" | "bandwidth" | "outerBandwidth" | "outerLevel">
>;

/** The x at which the prototype has fallen to a level, by the chapter's formulas. */
function reach(level: number, order: number, {family, dip}: TwoWidths): number {
  const loss = Math.sqrt(1 / level ** 2 - 1);
  if (family === "butterworth") return loss ** (1 / order);
  return Math.cosh(Math.acosh(loss / Math.sqrt(1 / (1 - dip) ** 2 - 1)) / order);
}

export interface Halving {
  between: string;
  order: number;
  width: number;
  fits: boolean;
}

/** The steps of a bisection over the orders from 1 to 32. The last order that fits is the least that does. */
export function bisectOrder(wanted: TwoWidths): Halving[] {
  const steps: Halving[] = [];
  for (let [low, high] = [1, 32]; low < high;) {
    const order = Math.floor((low + high) / 2);
    const width = (wanted.bandwidth * reach(wanted.outerLevel, order, wanted)) / reach(Math.SQRT1_2, order, wanted);
    const fits = width <= wanted.outerBandwidth;
    steps.push({between: `${low}–${high}`, order, width, fits});
    [low, high] = fits ? [low, order] : [order + 1, high];
  }
  return steps;
}

function shape(order: number, wanted: TwoWidths): AnalogFilter {
  const prototype = analogPrototype({family: wanted.family, order, rippleDb: -toDecibels(1 - wanted.dip)});
  return transformAnalog(prototype, {band: "lowpass", cutoff: wanted.bandwidth / reach(Math.SQRT1_2, order, wanted)});
}

/** Gain against the band's width, for the least order that fits and for the one below it. */
export function orderChart(wanted: TwoWidths): Chart {
  const order = lozovskyOrder(wanted);
  const outer = toDecibels(wanted.outerLevel);
  const curves = [order, order - 1]
    .filter((n) => n > 0)
    .map((n) => ({filter: shape(n, wanted), label: `order ${n}`, dash: n < order}));
  return magnitudeChart(curves, {
    description: `Order ${order} is the least whose gain stays out of the forbidden corner.`,
    db: true,
    x: [0, 700],
    y: [-60, 5],
    xLabel: "Width of the band (Hz)",
    cursor: false,
    behind: [region({x: [wanted.outerBandwidth, 700], y: [outer, 5]}, {colour: "bad", label: "forbidden"})],
    marks: [dots([wanted.bandwidth, wanted.outerBandwidth], [toDecibels(Math.SQRT1_2), outer], {colour: "ink"})]
  });
}
