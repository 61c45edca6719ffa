import {checkFrequency, checkNumber, checkOptions} from "../checks.js";
import {checkMask, SPECIFICATION_OPTIONS, type Mask} from "../design/specification.js";
import {ArgumentError} from "../errors.js";
import {checkDigital, type DigitalFilter} from "../filter.js";
import {probeFrequencies} from "./probes.js";
import {frequencyResponse} from "./frequency-response.js";
import {toDecibels} from "./scales.js";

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
    let best = 0;
    const brackets: Bracket[] = [];
    for (let i = 0; i < grid.length; i++) {
      const [left, right] = [Math.max(0, i - 1), Math.min(grid.length - 1, i + 1)];
      const [fromLeft, fromRight] = [sign * (magnitude[i] - magnitude[left]), sign * (magnitude[i] - magnitude[right])];
      if (sign * magnitude[i] > sign * magnitude[best]) best = i;
      // A top that is flat to rounding needs no closer look.
      const isTop = Math.min(fromLeft, fromRight) >= 0 && Math.max(fromLeft, fromRight) > 1e-12 * magnitude[i];
      if (isTop) brackets.push([grid[left], grid[right]]);
    }
    const beats = (a: GainPoint, b: GainPoint) => (sign * b.gain > sign * a.gain ? b : a);
    return closeIn(checked, brackets, sign).reduce(beats, {frequency: grid[best], gain: magnitude[best]});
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

type Bracket = [low: number, high: number];

/** Narrows every bracket round its highest point, or with a negative sign its lowest, to a third at a time. */
function closeIn(filter: DigitalFilter, brackets: Bracket[], sign: number): GainPoint[] {
  const each = 7;
  const points = new Float64Array(each * brackets.length);
  let found: GainPoint[] = [];
  for (let step = 0; step < 13 && brackets.length > 0; step++) {
    brackets.forEach(([low, high], k) => {
      for (let i = 0; i < each; i++) points[each * k + i] = Math.min(high, low + ((high - low) * i) / (each - 1));
    });
    const {magnitude} = frequencyResponse(filter, points);
    found = brackets.map((_, k) => {
      const [first, last] = [each * k, each * k + each - 1];
      let best = first;
      for (let i = first + 1; i <= last; i++) if (sign * magnitude[i] > sign * magnitude[best]) best = i;
      brackets[k] = [points[Math.max(first, best - 1)], points[Math.min(last, best + 1)]];
      return {frequency: points[best], gain: magnitude[best]};
    });
  }
  return found;
}
