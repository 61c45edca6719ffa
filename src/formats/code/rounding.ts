import {probeFrequencies} from "../../dsp/analysis/probes.js";
import {frequencyResponse, fromSections, isStable} from "../../dsp/index.js";
import type {DigitalFilter} from "../../dsp/index.js";
import type {Subject} from "./target.js";

/** A change of gain by this share of the peak, about 0.1 dB, is worth a warning. */
const noticeable = 0.01;

/** Warns if the sections as they will be stored are no longer the filter that was designed. */
export function checkRounding({filter, warnings}: Subject, stored: number[][], precision: string): void {
  if (!isStable(filter)) return;
  const rounded = fromSections(stored, {sampleRate: filter.sampleRate});
  const remedy = "Use more bits, a lower sample rate or a wider band.";
  if (!isStable(rounded)) warnings.push(`Rounded to ${precision}, the filter is not stable. ${remedy}`);
  else if (rounded.gain === 0)
    warnings.push(`In ${precision} a numerator rounds to zero, so nothing passes. ${remedy}`);
  else {
    const change = largestGainChange(filter, rounded);
    const percent = Number((100 * change).toPrecision(2));
    if (change > noticeable)
      warnings.push(`Rounded to ${precision}, the gain changes by up to ${percent} % of its peak. ${remedy}`);
  }
}

/** As a share of the first filter's peak gain. */
export function largestGainChange(filter: DigitalFilter, changed: DigitalFilter): number {
  const probes = probeFrequencies([...filter.poles, ...changed.poles], 128, [0, 0.5, 1, 2]);
  const frequencies = probes.map((turns) => turns * filter.sampleRate);
  const [before, after] = [filter, changed].map((each) => frequencyResponse(each, frequencies).magnitude);
  return Math.max(...before.map((gain, i) => Math.abs(after[i] - gain))) / Math.max(...before);
}

/** A C literal with the nine digits that fix a float. */
export function floatLiteral(value: number): string {
  const text = String(Number(Math.fround(value).toPrecision(9)));
  return /[.e]/.test(text) ? `${text}f` : `${text}.0f`;
}
