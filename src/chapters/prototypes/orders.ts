import {range} from "d3";
import {estimateOrder, FAMILIES, fromDecibels, toDecibels, warp} from "../../dsp/index.js";
import type {AnalogFilter, Family, OrderEstimate} from "../../dsp/index.js";
import {line, seriesColour} from "../../figures/index.js";
import type {Chart, Mark} from "../../figures/index.js";
import {decibelsAt} from "../chebyshev/measure.js";
import {familyNames} from "../../figures/names.js";
import {prototypeWithEdge} from "./families.js";
import {forbidden} from "./masks.js";

/** The mask of an analog low-pass whose passband ends at 1 rad/s. */
export interface PrototypeMask {
  stopEdge: number;
  rippleDb: number;
  attenuationDb: number;
}

type FormulaFamily = Exclude<Family, "bessel">;

export const formulaFamilies = FAMILIES.filter((family): family is FormulaFamily => family !== "bessel");

/** Bessel's order has no formula, so it is found by trial, up to this. */
export const mostBessel = 12;

export function estimate(family: FormulaFamily, {stopEdge, ...losses}: PrototypeMask): OrderEstimate {
  // estimateOrder takes digital edges and prewarps them, so hand it those that prewarp to ours.
  return estimateOrder({family, pass: warp(1), stop: warp(stopEdge), ...losses});
}

/** The family's filter of an order, with its passband fitted exactly to the mask's. */
export function fitted(family: Family, order: number, {rippleDb, attenuationDb}: PrototypeMask): AnalogFilter {
  return prototypeWithEdge({family, order, rippleDb, attenuationDb}, rippleDb);
}

/** Past its transition no family rises again above the mask, so the stopband's edge decides. */
export function meets(filter: AnalogFilter, {stopEdge, attenuationDb}: PrototypeMask): boolean {
  return decibelsAt(filter, stopEdge) <= -attenuationDb + 1e-6;
}

export interface Contender {
  name: string;
  exactOrder?: number;
  order?: number;
  filter?: AnalogFilter;
  met: boolean;
}

/** Each family at its least order. With `slip`, the formulas are given the decibels where they need the ratio. */
export function contenders(mask: PrototypeMask, slip = false): Contender[] {
  const believed = slip ? {...mask, attenuationDb: toDecibels(mask.attenuationDb)} : mask;
  const byFormula = formulaFamilies.map((family) => {
    const {exactOrder, order} = estimate(family, believed);
    const filter = fitted(family, order, mask);
    return {name: familyNames[family], exactOrder, order, filter, met: meets(filter, mask)};
  });
  const order = range(1, mostBessel + 1).find((trial) => meets(fitted("bessel", trial, mask), mask));
  return [...byFormula, {name: familyNames.bessel, order, met: order !== undefined}];
}

export function maskMarks({stopEdge, rippleDb, attenuationDb}: PrototypeMask, options?: {db?: boolean}): Mark[] {
  const tolerances = {delta1: 1 - fromDecibels(-rippleDb), delta2: fromDecibels(-attenuationDb)};
  return forbidden({pass: [[0, 1]], stop: [[stopEdge, 10]]}, tolerances, options);
}

/** The order that each family needs as the transition band narrows. */
export function orderChart(losses: Omit<PrototypeMask, "stopEdge">): Chart {
  const widths = range(0, 121).map((i) => 0.01 * 10 ** (i / 50));
  const names = {butterworth: "Butterworth", chebyshev1: "Chebyshev I and II", elliptic: "Elliptic"};
  return {
    description:
      "Order against the width of the transition. Butterworth’s soars as it narrows; the elliptic filter’s creeps.",
    height: 280,
    x: {label: "Width of the transition, Ωs − 1 (rad/s)", domain: [0.01, 2.5], log: true},
    y: {label: "Order", domain: [1, 1000], log: true},
    marks: Object.entries(names).map(([name, label]) => {
      const family = name as FormulaFamily;
      const orders = widths.map((width) => estimate(family, {...losses, stopEdge: 1 + width}).exactOrder);
      return line(widths, orders, {
        label,
        colour: seriesColour(FAMILIES.indexOf(family)),
        dash: family === "chebyshev1"
      });
    })
  };
}
