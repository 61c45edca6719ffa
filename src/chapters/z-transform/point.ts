import {complex} from "../../dsp/index.js";
import type {Complex} from "../../dsp/index.js";
import {dots} from "../../figures/index.js";
import type {Handle, Mark} from "../../figures/index.js";

/** A point of the z-plane, with its angle as a frequency in cycles per sample. */
export interface Polar {
  radius: number;
  frequency: number;
}

export function toPoint({radius, frequency}: Polar): Complex {
  return complex.polar(radius, 2 * Math.PI * frequency);
}

export function toPolar(z: Complex): Polar {
  return {radius: complex.abs(z), frequency: complex.arg(z) / (2 * Math.PI)};
}

export function pointMark({re, im}: Complex, label?: string): Mark {
  return dots([re], [im], {colour: "ink", radius: 4.5, label});
}

export function pointHandle({re, im}: Complex, label: string, move: (to: Polar) => void): Handle {
  return {x: re, y: im, label, move: (x, y) => move(toPolar(complex.of(x, y)))};
}

/** The real parts and the imaginary parts, as marks take them. */
export function coordinates(points: readonly Complex[]): [re: number[], im: number[]] {
  return [points.map(({re}) => re), points.map(({im}) => im)];
}
