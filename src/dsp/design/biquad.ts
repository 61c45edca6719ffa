import {withConjugate} from "../algebra/conjugates.js";
import {turn} from "../analysis/response.js";
import {checkFrequency, checkNonNegative, checkOptions, checkPositive} from "../checks.js";
import {scale} from "../complex.js";
import {digitalFilter, type DigitalFilter} from "../filter.js";

export interface BiquadOptions {
  readonly zeroRadius: number;
  readonly zeroFrequency: number;
  readonly poleRadius: number;
  readonly poleFrequency: number;
  /** Default 1. */
  readonly sampleRate?: number;
}

export interface NotchOptions {
  readonly frequency: number;
  /** The nearer to 1, the narrower: the notch is about (1 − poleRadius) · sampleRate / π wide at −3 dB. */
  readonly poleRadius: number;
  /** Default 1. */
  readonly sampleRate?: number;
}

/** A pair of zeros and a pair of poles, placed by radius and frequency. The gain factor is 1. */
export function biquad(options: BiquadOptions): DigitalFilter {
  checkOptions(options, ["zeroRadius", "zeroFrequency", "poleRadius", "poleFrequency", "sampleRate"]);
  const {sampleRate = 1} = options;
  checkPositive("sampleRate", sampleRate);
  const pair = (kind: "zero" | "pole") => {
    const radius = checkNonNegative(`${kind}Radius`, options[`${kind}Radius`]);
    const frequency = checkFrequency(`${kind}Frequency`, options[`${kind}Frequency`], sampleRate);
    return withConjugate(scale(turn(frequency / sampleRate), radius));
  };
  return digitalFilter({zeros: pair("zero"), poles: pair("pole"), sampleRate});
}

/**
 * Zeros on the unit circle with poles just behind them. The gain factor is 1, so the passband is a little above 1.
 * @example notch({frequency: 50, poleRadius: 0.99, sampleRate: 1000})
 */
export function notch(options: NotchOptions): DigitalFilter {
  checkOptions(options, ["frequency", "poleRadius", "sampleRate"]);
  const {frequency, poleRadius, sampleRate = 1} = options;
  checkFrequency("frequency", frequency, checkPositive("sampleRate", sampleRate));
  return biquad({zeroRadius: 1, zeroFrequency: frequency, poleRadius, poleFrequency: frequency, sampleRate});
}
