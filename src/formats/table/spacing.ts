import {brief, FormatError} from "../format-error.js";

export interface Times {
  /** In seconds. */
  values: Float64Array;
  /** For each, the step of its last printed digit. */
  resolutions: Float64Array;
}

/** Steps may stray from their mean by this share of it, beyond rounding, and still count as even. */
const jitter = 0.01;

/** Times may stray from an even grid by this share of a step, beyond rounding. */
const drift = 0.25;

/** The first place where the times are further from even than their rounding can explain. */
export function unevenness({values, resolutions}: Times, lines: number[]): FormatError | undefined {
  const steps = values.subarray(1).map((time, n) => time - values[n]);
  const usual = steps.toSorted()[(steps.length - 1) >> 1];
  const mean = (values[steps.length] - values[0]) / steps.length;
  const fault = (n: number, cause: string): FormatError =>
    new FormatError(`${cause} To take the samples as evenly spaced all the same, give the sample rate.`, {
      line: lines[n + 1],
      option: "sampleRate"
    });
  const stepOf = (n: number): string => `a step of ${brief(steps[n])} s, where most are ${brief(usual)} s.`;

  // A doubled step is a lost sample even where rounding could explain it, as with milliseconds at 1 kHz.
  let n = steps.findIndex((step) => !(step > 0) || (usual > 0 && step > 1.501 * usual));
  if (n >= 0) {
    if (steps[n] > 0) return fault(n, `there is a gap in time: ${stepOf(n)}`);
    return fault(n, steps[n] < 0 ? "time runs backwards." : "the time is the same as on the line before.");
  }
  const strays = (from: number) => (step: number, n: number) =>
    Math.abs(step - from) > Math.max(0.4995 * (resolutions[n] + resolutions[n + 1]), jitter * from);
  if (steps.some(strays(mean))) {
    n = steps.findIndex(strays(usual));
    if (n < 0) n = steps.findIndex(strays(mean));
    return fault(n, `the time steps are uneven: ${stepOf(n)} The mean rate is ${brief(1 / mean)} Hz.`);
  }
  const slack = (n: number): number => resolutions[n] / 2 + Math.max(resolutions[0], resolutions[steps.length]) / 2;
  n = values.findIndex((time, n) => Math.abs(time - values[0] - n * mean) > Math.max(slack(n), drift * mean));
  if (n < 0) return undefined;
  return fault(n - 1, `the time steps are uneven: the times drift from their mean rate, ${brief(1 / mean)} Hz.`);
}

/**
 * The rate of evenly spaced times: the `stated` one if it fits them, or else the one with the fewest digits that does.
 * Times 0.000, 0.003, 0.006, 0.008, 0.011, … give 360 Hz, though no single step is 1/360 s.
 */
export function rateOf(times: Times, stated?: number): {rate: number; rough: boolean} {
  const {values, resolutions} = times;
  const last = values.length - 1;
  const measured = last / (values[last] - values[0]);
  const noise = 4 * Number.EPSILON * Math.max(Math.abs(values[0]), Math.abs(values[last]));
  const fits = (rate: number, rounding: number): boolean => {
    let [low, high] = [-Infinity, Infinity];
    for (let n = 0; n <= last && low <= high; ++n) {
      const [origin, slack] = [values[n] - n / rate, rounding * resolutions[n] + noise];
      [low, high] = [Math.max(low, origin - slack), Math.min(high, origin + slack)];
    }
    return low <= high;
  };
  const candidates = Array.from({length: 17}, (_, i) => Number(measured.toPrecision(i + 1)));
  const exact = candidates.find((rate) => fits(rate, 0));
  if (stated && (exact ? Math.abs(stated / exact - 1) < 1e-6 : fits(stated, 0.5))) return {rate: stated, rough: false};
  if (exact) return {rate: exact, rough: false};
  // Rates from the compact disc and powers of two are as round as any number of two digits.
  const customary = [11025 * Math.round(measured / 11025), 2 ** Math.round(Math.log2(measured))].filter(Boolean);
  const rate = candidates.toSpliced(2, 0, ...customary).find((rate) => fits(rate, 0.5));
  return {rate: rate ?? candidates[5], rough: !rate || fits(rate * (1 + 1e-6), 0.5) || fits(rate * (1 - 1e-6), 0.5)};
}

/** A column keeps a fixed number either of decimals or of significant digits, and may drop trailing zeros. */
export function printedResolutions(numbers: string[]): Float64Array {
  let [finest, mostDigits] = [Infinity, 0];
  for (const text of numbers) {
    const [, whole, decimals = "", exponent = 0] = /(\d*)(?:\.(\d*))?(?:e(.+))?$/i.exec(text) ?? [];
    const digits = `${whole}${decimals}`.replace(/^0+/, "").length;
    if (digits > 0) finest = Math.min(finest, Number(exponent) - decimals.length);
    mostDigits = Math.max(mostDigits, digits);
  }
  return Float64Array.from(
    numbers,
    (text) => 10 ** Math.max(finest, Math.floor(Math.log10(Math.abs(Number(text)))) - mostDigits + 1)
  );
}
