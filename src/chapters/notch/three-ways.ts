import type * as Arquero from "arquero";
import {max, sum} from "d3";
import {fftResponse, signals, simulate, toRecursion} from "../../dsp/index.js";
import type {DigitalFilter} from "../../dsp/index.js";

export const lengths = [16, 32, 64, 128, 256, 512];

/** The gain as a formula in sines and cosines, with no complex arithmetic. */
export function byAlgebra(filter: DigitalFilter): (frequency: number) => number {
  const {feedforward: a, feedback: b} = toRecursion(filter);
  return (frequency) => {
    const omega = 2 * Math.PI * frequency;
    const forward = (wave: typeof Math.cos): number => sum(a, (value, k) => value * wave(k * omega));
    const back = (wave: typeof Math.cos): number => sum(b, (value, k) => value * wave((k + 1) * omega));
    return Math.hypot(forward(Math.cos), forward(Math.sin)) / Math.hypot(1 - back(Math.cos), back(Math.sin));
  };
}

/** The FFT of the first samples of the impulse response. Padding to one size gives every length the same frequencies. */
export function byMeasurement(filter: DigitalFilter, length: number, bits: number): ReturnType<typeof fftResponse> {
  return fftResponse(simulate(filter, signals.impulse(length), {precision: bits}), {length: 1024});
}

/** For each length, how far its measurement is from that of twice the length, and from the formula. */
export function doublings(aq: typeof Arquero, filter: DigitalFilter, bits: number): Arquero.ColumnTable {
  const formula = byAlgebra(filter);
  const measure = (length: number): ReturnType<typeof fftResponse> => byMeasurement(filter, length, bits);
  const gap = (a: Float64Array, b: Float64Array): number => max(a, (value, i) => Math.abs(value - b[i]))!;
  type Row = {length: number};
  return aq.table({length: lengths}).derive({
    change: aq.escape(({length}: Row) => gap(measure(length).magnitude, measure(2 * length).magnitude)),
    error: aq.escape(({length}: Row) => {
      const {frequencies, magnitude} = measure(length);
      return gap(magnitude, frequencies.map(formula));
    })
  });
}
