import {analogPrototype, gainAt, transformAnalog} from "../../dsp/index.js";
import type {AnalogFilter} from "../../dsp/index.js";
import {curve, sounds} from "../../figures/index.js";
import type {Mark} from "../../figures/index.js";
import type {Style} from "../../figures/chart/marks.js";
import type {Sound} from "../../figures/sounds.js";

export function analogGain(filter: AnalogFilter, hertz: number): number {
  return gainAt(filter, 2 * Math.PI * hertz);
}

/** An analog filter's gain, for a plot whose axis is in hertz. */
export function analogCurve(filter: AnalogFilter, style: Style = {}): Mark {
  return curve((hertz) => analogGain(filter, hertz), {colour: "second", dash: true, label: "analog", ...style});
}

/** Two poles and two zeros, which stop the given frequency. */
export function analogNotch(hertz: number): AnalogFilter {
  const centre = 2 * Math.PI * hertz;
  const prototype = analogPrototype({family: "butterworth", order: 1});
  return transformAnalog(prototype, {band: "bandstop", cutoff: [centre / 1.15, centre * 1.15]});
}

export const highWhistle: Sound = {
  name: "Melody with a whistle",
  description: "Synthesised notes under a steady tone at a quarter of the sample rate.",
  samples: (sampleRate) => sounds.melody.samples(sampleRate).map((x, n) => x + 0.1 * Math.sin((Math.PI * n) / 2))
};
