import {substitute, type Substitution} from "../algebra/substitute.js";
import {checkChoice, checkEdge, checkOptions} from "../checks.js";
import {ArgumentError} from "../errors.js";
import {analogFilter, checkAnalog, checkDigital, withRoots, type AnalogFilter, type DigitalFilter} from "../filter.js";

export const BANDS = Object.freeze(["lowpass", "highpass", "bandpass", "bandstop"] as const);
export type Band = (typeof BANDS)[number];

/** One edge for a low-pass or high-pass; [low, high] for a band-pass or band-stop. */
export type Cutoff = number | readonly [low: number, high: number];

export interface BandOptions {
  readonly band: Band;
  readonly cutoff: Cutoff;
}

export interface DigitalBandOptions extends BandOptions {
  /** The cutoff of the low-pass that is being transformed. */
  readonly from: number;
}

/** Moves a low-pass whose cutoff is 1 rad/s to any band, with edges in rad/s. */
export function transformAnalog(lowpass: AnalogFilter, options: BandOptions): AnalogFilter {
  const filter = checkAnalog(lowpass);
  checkOptions(options, ["band", "cutoff"]);
  const [low, high] = checkBand(options, Infinity);
  // prettier-ignore
  const [above, below] = high === undefined
    ? [[1, 0], [0, low]] // s / ω
    : [[1, 0, low * high], [0, high - low, 0]]; // (s² + ω₀²) / Bs
  const passesDc = options.band === "lowpass" || options.band === "bandpass";
  return analogFilter(substitute(filter, passesDc ? [above, below] : [below, above]));
}

/** Moves a digital low-pass to any band, by putting an all-pass filter in place of each delay. */
export function transformDigital(lowpass: DigitalFilter, options: DigitalBandOptions): DigitalFilter {
  const filter = checkDigital(lowpass);
  checkOptions(options, ["from", "band", "cutoff"]);
  const {sampleRate} = filter;
  const halfAngle = (frequency: number) => (Math.PI * frequency) / sampleRate;
  const from = halfAngle(checkEdge("from", options.from, sampleRate));
  const edges = checkBand(options, sampleRate).map(halfAngle);
  return withRoots(filter, substitute(filter, allpass(options.band, from, edges)));
}

/** What takes the place of z. All angles are halved: π times the frequency over the sample rate. */
function allpass(band: Band, from: number, [low, high]: number[]): Substitution {
  const mirror = (sign: number, above: number[]): Substitution => [above, above.map((c) => sign * c).reverse()];
  if (band === "lowpass") return mirror(1, [1, -Math.sin(from - low) / Math.sin(from + low)]);
  if (band === "highpass") return mirror(-1, [1, -Math.cos(from + low) / Math.cos(from - low)]);
  const centre = Math.cos(high + low) / Math.cos(high - low);
  const k = band === "bandpass" ? Math.tan(high - low) / Math.tan(from) : Math.tan(high - low) * Math.tan(from);
  return mirror(band === "bandpass" ? -1 : 1, [1 + k, -2 * centre, 1 - k]);
}

/** The band's one or two edges, in order. */
export function checkBand({band, cutoff}: BandOptions, sampleRate: number): number[] {
  if (!checkChoice("band", band, BANDS).startsWith("band")) return [checkEdge("cutoff", cutoff, sampleRate)];
  return checkEdgePair("cutoff", cutoff, sampleRate);
}

export function checkEdgePair(name: string, edges: Cutoff, sampleRate: number): number[] {
  if (!Array.isArray(edges) || edges.length !== 2) throw new ArgumentError(name, edges, "two edges, [low, high]");
  const [low, high] = [0, 1].map((i) => checkEdge(`${name}[${i}]`, edges[i], sampleRate));
  if (low < high) return [low, high];
  throw new ArgumentError(name, edges, "two edges, [low, high], with low below high");
}

export function toCutoff([low, high]: readonly number[]): Cutoff {
  return high === undefined ? low : [low, high];
}
