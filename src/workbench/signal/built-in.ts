import {signals} from "../../dsp/index.js";
import {sounds} from "../../figures/sounds.js";
import type {Range} from "../../figures/chart/chart.js";

interface BuiltIn {
  name: string;
  description: string;
  /** The sample rates at which it makes sense, and the one to move to from any other. */
  suits?: {rates: Range; best: number};
  samples(sampleRate: number): Float64Array;
}

const audio = {rates: [8000, 96_000], best: 8000} as const;
const length = 2 ** 15;

const ecg = (humFrequency: number): BuiltIn => ({
  name: `Heartbeat with ${humFrequency} Hz hum`,
  description: "A synthesised electrocardiogram, in millivolts, with mains hum.",
  suits: {rates: [200, 4000], best: 1000},
  samples: (sampleRate) => signals.ecg(Math.round(8 * sampleRate), {sampleRate, hum: 0.25, humFrequency, noise: 0.005})
});

/** Each is synthesised at the design's sample rate. */
export const builtIns = {
  whistle: {...sounds.whistle, suits: audio},
  ecg50: ecg(50),
  ecg60: ecg(60),
  sweep: {
    name: sounds.sweep.name,
    description: sounds.sweep.description,
    samples: () => signals.sweep(length, {from: 0, to: 0.5, amplitude: 0.5})
  },
  noise: {
    name: sounds.noise.name,
    description: sounds.noise.description,
    samples: () => signals.noise(length, {amplitude: 0.2})
  },
  square: {
    name: "Square wave",
    description: "Synthesised steps, which show overshoot and ringing.",
    samples: () => new Float64Array(length / 32).map((_, n) => (n & 128 ? 0.5 : -0.5))
  }
} satisfies Record<string, BuiltIn>;

export type BuiltInName = keyof typeof builtIns;

/** The rate to use for a built-in signal: the present one if it will do. */
export function rateFor(name: BuiltInName, sampleRate: number): number {
  const {suits}: BuiltIn = builtIns[name];
  return !suits || (sampleRate >= suits.rates[0] && sampleRate <= suits.rates[1]) ? sampleRate : suits.best;
}
