import {greatestIndex} from "d3";
import {applyFilter, signals, spectrum} from "../../dsp/index.js";
import type {DigitalFilter} from "../../dsp/index.js";
import type {Chart} from "../../figures/chart/chart.js";
import {line} from "../../figures/chart/marks.js";
import {fixed} from "../../figures/format.js";
import {timeChart} from "../../figures/time-charts.js";

export interface Variant {
  /** The mains frequency, in hertz, to a tenth. */
  readonly mains: number;
  /** The amplitude of its fundamental, in millivolts. The third harmonic has 0.4 of that. */
  readonly hum: number;
  readonly beatsPerMinute: number;
}

export const sampleRate = 500;
const length = 16 * sampleRate;

export function heartbeat({beatsPerMinute}: Variant): Float64Array {
  return signals.ecg(length, {sampleRate, beatsPerMinute});
}

export function recording(variant: Variant): Float64Array {
  const first = signals.sine(length, {frequency: variant.mains, amplitude: variant.hum, sampleRate});
  const third = signals.sine(length, {
    frequency: 3 * variant.mains,
    amplitude: 0.4 * variant.hum,
    phase: 1,
    sampleRate
  });
  return heartbeat(variant).map((sample, n) => sample + first[n] + third[n]);
}

const view = {sampleRate, x: [0, 2.5], y: [-1.2, 2], yLabel: "Voltage (mV)"} as const;
const shown = (samples: Float64Array): Float64Array => samples.subarray(0, view.x[1] * sampleRate + 1);

export function recordingChart(variant: Variant): Chart {
  return timeChart([{samples: shown(recording(variant)), width: 1}], {...view, title: "Your recording", cursor: false});
}

export function filteredChart(variant: Variant, filter: DigitalFilter): Chart {
  const series = [
    {samples: shown(heartbeat(variant)), label: "the heart alone", colour: "input", width: 4, opacity: 0.6},
    {samples: applyFilter(filter, shown(recording(variant))), label: "your output", colour: "response", width: 1}
  ] as const;
  return timeChart(series, {...view, title: "After your filter", cursor: false});
}

/** The cursor climbs to the highest point within 2 Hz, since a spectral line is narrower than a pixel. */
export function spectrumChart(variant: Variant): Chart {
  const {frequencies, magnitude} = spectrum(recording(variant), {sampleRate, length: 2 ** 16});
  const binOf = (frequency: number): number => Math.max(0, Math.round(frequency / frequencies[1]));
  return {
    title: "Its spectrum",
    description: "The recording’s spectrum: the heartbeat at low frequencies, and two tall, narrow lines.",
    x: {label: "Frequency (Hz)", domain: [0, sampleRate / 2]},
    y: {label: "Amplitude (mV)", domain: [0, 0.7]},
    marks: [line(frequencies, magnitude, {width: 1.5})],
    cursor(position) {
      const from = binOf(position - 2);
      const bin = from + greatestIndex(magnitude.subarray(from, binOf(position + 2)))!;
      return {
        x: frequencies[bin],
        y: magnitude[bin],
        text: `${fixed(magnitude[bin])} mV at ${fixed(frequencies[bin], 1)} Hz`
      };
    }
  };
}
