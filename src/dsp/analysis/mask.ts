import {checkFrequency, checkNumber, checkOptions} from "../checks.js";
import {checkMask, SPECIFICATION_OPTIONS, type Mask} from "../design/specification.js";
import {ArgumentError} from "../errors.js";
import {checkDigital, type DigitalFilter} from "../filter.js";
import {probeFrequencies} from "./probes.js";
import {frequencyResponse} from "./frequency-response.js";
import {linspace, toDecibels} from "./scales.js";

export interface GainPoint {
  readonly frequency: number;
  /** A ratio. */
  readonly gain: number;
}

export interface GainRange {
  readonly least: GainPoint;
  readonly most: GainPoint;
}

/** Margins are positive when the filter has room to spare. */
export interface MaskMargin {
  /** Whether the passband stays between −rippleDb and 0 dB and the stopband below −attenuationDb, within 0.001 dB. */
  readonly met: boolean;
  /** How far the passband's lowest point is above −rippleDb. */
  readonly passbandDb: number;
  /** How far the stopband's highest point is below −attenuationDb. */
  readonly stopbandDb: number;
  /** The passband's highest gain. */
  readonly peakDb: number;
}

const SLACK_DB = 0.001;

/** The least and the most gain between two frequencies, by default over the whole axis, however narrow the peak. */
export function gainRange(filter: DigitalFilter, from = 0, to?: number): GainRange {
  const checked = checkDigital(filter);
  const {zeros, poles, sampleRate} = checked;
  checkFrequency("from", from, sampleRate);
  const end = checkFrequency("to", to ?? sampleRate / 2, sampleRate);
  checkNumber("to", end, `at least from (${from})`, (x) => x >= from);
  const offsets = [0, 0.3, 0.6, 1, 1.5, ...Array.from({length: 24}, (_, i) => 2 * 1.6 ** i)];
  const probes = probeFrequencies([...poles, ...zeros], 64 + 4 * poles.length, offsets).map((x) => x * sampleRate);
  const grid = [from, ...probes.filter((frequency) => frequency > from && frequency < end), end];
  const {magnitude} = frequencyResponse(checked, grid);
  const extreme = (sign: number) => {
    const beats = (a: GainPoint, b: GainPoint) => (sign * b.gain > sign * a.gain ? b : a);
    let best: GainPoint = {frequency: from, gain: magnitude[0]};
    for (const [i, gain] of magnitude.entries()) {
      const [left, right] = [Math.max(0, i - 1), Math.min(grid.length - 1, i + 1)];
      const rises = [left, right].map((k) => sign * (gain - magnitude[k]));
      best = beats(best, {frequency: grid[i], gain});
      // A top that is flat to rounding needs no closer look.
      if (Math.min(...rises) < 0 || !(Math.max(...rises) > 1e-12 * gain)) continue;
      best = beats(best, closeIn(checked, grid[left], grid[right], sign));
    }
    return best;
  };
  return {least: extreme(-1), most: extreme(1)};
}

/** Measures a filter against a mask. A whole specification for minimumOrder will do; its family is ignored. */
export function maskMargin(filter: DigitalFilter, mask: Mask & {readonly sampleRate?: number}): MaskMargin {
  const {sampleRate} = checkDigital(filter);
  checkOptions(mask, SPECIFICATION_OPTIONS, "mask");
  if ((mask.sampleRate ?? sampleRate) !== sampleRate) {
    throw new ArgumentError("sampleRate", mask.sampleRate, `the filter's own (${sampleRate})`);
  }
  const {band, pass, stop} = checkMask(mask, sampleRate);
  const gains = (edges: number[], fromDc: boolean) => {
    const bounds = [...(fromDc ? [0] : []), ...edges, sampleRate / 2];
    return bounds
      .flatMap((bound, i) => (i % 2 ? [gainRange(filter, bounds[i - 1], bound)] : []))
      .flatMap(({least, most}) => [toDecibels(least.gain), toDecibels(most.gain)]);
  };
  const passesDc = band === "lowpass" || band === "bandstop";
  const passGains = gains(pass, passesDc);
  const passbandDb = Math.min(...passGains) + mask.rippleDb;
  const stopbandDb = -mask.attenuationDb - Math.max(...gains(stop, !passesDc));
  const peakDb = Math.max(...passGains);
  return {met: Math.min(passbandDb, stopbandDb, -peakDb) >= -SLACK_DB, passbandDb, stopbandDb, peakDb};
}

/** Narrows an interval round its highest point, or with a negative sign its lowest, to a sixth at a time. */
function closeIn(filter: DigitalFilter, low: number, high: number, sign: number): GainPoint {
  const last = 12;
  for (let step = 0; ; step++) {
    const points = linspace(low, high, last + 1);
    const {magnitude} = frequencyResponse(filter, points);
    let best = 0;
    for (let i = 1; i <= last; i++) if (sign * magnitude[i] > sign * magnitude[best]) best = i;
    if (step === 7) return {frequency: points[best], gain: magnitude[best]};
    [low, high] = [points[Math.max(0, best - 1)], points[Math.min(last, best + 1)]];
  }
}
