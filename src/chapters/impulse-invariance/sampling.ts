import {max, min, range} from "d3";
import {analogFilter, analogImpulseResponse, analogPrototype, complex, linspace} from "../../dsp/index.js";
import {partialFractions, transformAnalog} from "../../dsp/index.js";
import type {AnalogFilter, Complex} from "../../dsp/index.js";
import {line, seriesColour} from "../../figures/index.js";
import type {Mark} from "../../figures/index.js";

/** In 1/s. */
const bellDecay = 600;

/** The analog filter whose impulse response is 2σ·e^(−σt)·sin(2πft). Its peak gain is near 1. */
export function bell(hertz: number): AnalogFilter {
  const pole = complex.of(-bellDecay, 2 * Math.PI * hertz);
  return analogFilter({zeros: [], poles: [pole, complex.conjugate(pole)], gain: 2 * bellDecay * pole.im});
}

/** An analog Butterworth filter with its edges in cycles per second, which for T = 1 is cycles per sample. */
export function butterworth(order: number, band: "lowpass" | "highpass" | "bandpass", edge: number): AnalogFilter {
  const omega = 2 * Math.PI * edge;
  const cutoff = band === "bandpass" ? ([omega * 0.6, omega] as const) : omega;
  return transformAnalog(analogPrototype({family: "butterworth", order}), {band, cutoff});
}

export interface Mode {
  pole: Complex;
  residue: Complex;
  /** e^pole. */
  image: Complex;
}

/** One partial fraction for each real pole or conjugate pair. */
export function modesOf(filter: AnalogFilter): Mode[] {
  const {terms} = partialFractions(filter);
  return terms.filter(({pole}) => pole.im >= 0).map(({pole, residue}) => ({pole, residue, image: complex.exp(pole)}));
}

export function modeAt({pole, residue}: Mode, time: number): number {
  return (pole.im > 0 ? 2 : 1) * complex.multiply(residue, complex.exp(complex.scale(pole, time))).re;
}

/** Each mode, and their sum. */
export function modeCurves(filter: AnalogFilter, duration: number): Mark[] {
  const times = linspace(0, duration, 200);
  const parts = modesOf(filter).map((mode, i) => {
    const values = times.map((time) => modeAt(mode, time));
    return line(times, values, {colour: seriesColour(i + 1), width: 1.3, dash: true, label: `term ${i + 1}`});
  });
  return [...parts, line(times, analogImpulseResponse(filter, times), {colour: "ink", width: 1.3, label: "h(t)"})];
}

export interface Cost {
  cutoff: number;
  recursion: number;
  convolution: number;
  fft: number;
}

/** Real multiplications for each output sample of a Chebyshev low-pass with 1 dB of ripple, run in three ways. */
export function costs(poles: number): Cost[] {
  const times = linspace(0, 400, 2001);
  const prototype = analogPrototype({family: "chebyshev1", order: poles, rippleDb: 1});
  const sizes = analogImpulseResponse(prototype, times).map(Math.abs);
  const floor = max(sizes)! / 1000;
  const duration = times[sizes.findLastIndex((size) => size > floor)];
  return [0.25, 0.1, 0.01, 0.001].map((cutoff) => {
    const taps = Math.ceil(duration / (2 * Math.PI * cutoff));
    const blocks = range(1, 24).map((bits) => 2 ** bits);
    const fft = min(blocks, (size) => (size > taps ? (2 * size * (Math.log2(size) + 1)) / (size - taps + 1) : NaN))!;
    return {cutoff, recursion: 2 * poles, convolution: taps, fft: Math.round(fft)};
  });
}
