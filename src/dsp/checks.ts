import {ArgumentError} from "./errors.js";

/** The most samples or points that a function will make on request: 512 MB of doubles. */
export const MAX_LENGTH = 2 ** 26;

/** Refuses anything but an object whose keys are all known, so that a misspelt option is never ignored. */
export function checkOptions(options: object, known: readonly string[], name = "options"): void {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw new ArgumentError(name, options, `an object such as {${known.join(", ")}}`);
  }
  for (const [key, value] of Object.entries(options)) {
    if (known.includes(key)) continue;
    throw new ArgumentError(key, value, `left out, as there is no such option; the options are ${known.join(", ")}`);
  }
}

export function checkNumber(
  name: string,
  value: unknown,
  allowed = "a finite number",
  accepts: (value: number) => boolean = () => true
): number {
  if (typeof value === "number" && Number.isFinite(value) && accepts(value)) return value;
  throw new ArgumentError(name, value, allowed);
}

export function checkPositive(name: string, value: unknown): number {
  return checkNumber(name, value, "a number above 0", (x) => x > 0);
}

export function checkNonNegative(name: string, value: unknown): number {
  return checkNumber(name, value, "a number, 0 or more", (x) => x >= 0);
}

export function checkFraction(name: string, value: unknown): number {
  return checkNumber(name, value, "a number above 0 and below 1", (x) => x > 0 && x < 1);
}

export function checkInteger(name: string, value: unknown, least: number, most = MAX_LENGTH): number {
  const accepts = (x: number) => Number.isInteger(x) && x >= least && x <= most;
  return checkNumber(name, value, `a whole number from ${least} to ${most}`, accepts);
}

export function checkChoice<T extends string>(name: string, value: unknown, choices: readonly T[]): T {
  if (choices.includes(value as T)) return value as T;
  throw new ArgumentError(name, value, `one of ${choices.map((choice) => `"${choice}"`).join(", ")}`);
}

/** A band's edge: strictly between 0 and half the sample rate, which is infinite for an analog filter. */
export function checkEdge(name: string, value: unknown, sampleRate: number): number {
  if (sampleRate === Infinity) return checkPositive(name, value);
  const allowed = `a number above 0 and below half the sample rate (${sampleRate / 2})`;
  return checkNumber(name, value, allowed, (x) => x > 0 && x < sampleRate / 2);
}

/** A frequency from 0 to half the sample rate, both included. */
export function checkFrequency(name: string, value: unknown, sampleRate: number): number {
  const allowed = `a number from 0 to half the sample rate (${sampleRate / 2})`;
  return checkNumber(name, value, allowed, (x) => x >= 0 && x <= sampleRate / 2);
}

export function checkList(name: string, values: unknown, of = "numbers"): void {
  if (Array.isArray(values) || (ArrayBuffer.isView(values) && "length" in values)) return;
  throw new ArgumentError(name, values, `an array of ${of}`);
}

export function checkNumbers(name: string, values: ArrayLike<number>, least = 0): void {
  checkList(name, values);
  if (values.length < least) {
    throw new ArgumentError(name, values, `an array of at least ${least} number${least === 1 ? "" : "s"}`);
  }
  for (let i = 0; i < values.length; i++) {
    if (!Number.isFinite(values[i])) throw new ArgumentError(`${name}[${i}]`, values[i], "a finite number");
  }
}
