import {curve, region} from "../../figures/index.js";
import type {Chart, Mark} from "../../figures/index.js";

/** The Chebyshev polynomial of an order, at x. */
export function chebyshevT(order: number, x: number): number {
  let [previous, current] = [x, 1];
  for (let n = 0; n < order; n++) [previous, current] = [current, 2 * x * current - previous];
  return current;
}

const x: Chart["x"] = {label: "x (1 is the passband’s edge)", domain: [0, 1.6]};

function bothCurves(order: number, show: (F: number) => number): Mark[] {
  return [
    curve((x) => show(x ** order), {label: "Butterworth", colour: "second", dash: true}),
    curve((x) => show(chebyshevT(order, x)), {label: "Chebyshev"})
  ];
}

export function polynomialChart(order: number): Chart {
  return {
    description: `Two polynomials of degree ${order}. Both stay within ±1 up to x = 1; beyond it Chebyshev’s climbs faster.`,
    x,
    y: {label: "F(x)", domain: [-2, 6]},
    marks: [region({x: [0, 1], y: [-1, 1]}, {colour: "muted"}), ...bothCurves(order, (F) => F)]
  };
}

export function polynomialGainChart(order: number, epsilon: number): Chart {
  const gain = (F: number): number => 1 / Math.hypot(1, epsilon * F);
  return {
    description: `The gains that the two polynomials give. Both stay above ${gain(1).toFixed(2)} up to x = 1.`,
    x,
    y: {label: "Gain", domain: [0, 1.1]},
    marks: [region({x: [0, 1], y: [gain(1), 1]}, {colour: "muted"}), ...bothCurves(order, gain)]
  };
}
