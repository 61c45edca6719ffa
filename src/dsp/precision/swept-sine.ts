import type {GainPoint} from "../analysis/mask.js";
import {checkInteger, checkOptions, checkPositive} from "../checks.js";
import type {DigitalFilter} from "../filter.js";
import {sweepFrequency, sweepSource, type SweepRange} from "../signals/sweep-law.js";
import {windowShape} from "../signals/windows.js";
import {PRECISION_OPTIONS, type PrecisionOptions} from "./options.js";
import {createSimulation} from "./simulate.js";

export interface SweptSineOptions extends SweepRange, PrecisionOptions {
  /** Default 100. */
  readonly points?: number;
  /** The fewer, the faster the sweep, and the more the filter lags behind it. Default 1000. */
  readonly samplesPerPoint?: number;
  /** Default 0.5, which leaves fixed point some headroom. */
  readonly amplitude?: number;
}

/**
 * Measures the gain as a bench instrument would: sweeps a sine through the running filter, rectifies the output and
 * smooths it. Yields each point as it is done. The gain is Infinity once the filter has overflowed.
 */
export function sweptSine(filter: DigitalFilter, options: SweptSineOptions): Generator<GainPoint, void> {
  checkOptions(options, ["from", "to", "law", "points", "samplesPerPoint", "amplitude", ...PRECISION_OPTIONS]);
  const {from, to, law, points = 100, samplesPerPoint = 1000, amplitude = 0.5, ...precision} = options;
  const simulation = createSimulation(filter, precision);
  const length = checkInteger("points", points, 1) * checkInteger("samplesPerPoint", samplesPerPoint, 1);
  const frequencyAt = sweepFrequency({from, to, law}, filter.sampleRate);
  const next = sweepSource({from, to, law}, filter.sampleRate, length);
  const hann = windowShape("hann");
  const weights = new Float64Array(samplesPerPoint).map((_, n) => hann((n + 0.5) / samplesPerPoint));
  // A rectified sine averages 2/π of its amplitude.
  const unity = (2 / Math.PI) * checkPositive("amplitude", amplitude) * weights.reduce((a, b) => a + b);
  return (function* () {
    for (let point = 0; point < points; point++) {
      const output = simulation.process(weights.map(() => amplitude * next()));
      const smoothed = output.reduce((sum, y, n) => sum + weights[n] * Math.abs(y), 0);
      yield {frequency: frequencyAt((point + 0.5) / points), gain: smoothed / unity};
    }
  })();
}
