import {substitute} from "../algebra/substitute.js";
import {checkNumber, checkPositive} from "../checks.js";
import {add, divide, of, scale, subtract, type Complex} from "../complex.js";
import {checkAnalog, digitalFilter, type AnalogFilter, type DigitalFilter} from "../filter.js";

/** Puts s = 2·sampleRate·(z − 1)/(z + 1). It does no prewarping: prewarp the analog filter's edges first. */
export function bilinear(filter: AnalogFilter, sampleRate = 1): DigitalFilter {
  const k = 2 * checkPositive("sampleRate", sampleRate);
  // prettier-ignore
  return digitalFilter({...substitute(checkAnalog(filter), [[k, -k], [1, 1]]), sampleRate});
}

/** Where the bilinear transform sends a point of the s-plane. */
export function bilinearPoint(s: Complex, sampleRate = 1): Complex {
  const k = of(2 * checkPositive("sampleRate", sampleRate));
  return quotient(add(k, checkPoint("s", s)), subtract(k, s));
}

/** The point of the s-plane that the bilinear transform sends to z. For z = −1 it is {re: Infinity, im: 0}. */
export function inverseBilinearPoint(z: Complex, sampleRate = 1): Complex {
  const k = 2 * checkPositive("sampleRate", sampleRate);
  return quotient(scale(subtract(checkPoint("z", z), of(1)), k), add(z, of(1)));
}

/** The analog frequency, in rad/s, that the bilinear transform sends to a digital one: Ω = 2·fs·tan(πf/fs). */
export function prewarp(frequency: number, sampleRate = 1): number {
  const half = checkPositive("sampleRate", sampleRate) / 2;
  const allowed = `a number smaller in size than half the sample rate (${half})`;
  checkNumber("frequency", frequency, allowed, (x) => Math.abs(x) < half);
  return 2 * sampleRate * Math.tan((Math.PI * frequency) / sampleRate);
}

/** The digital frequency at which an analog one, in rad/s, lands: the inverse of prewarp. */
export function warp(analogFrequency: number, sampleRate = 1): number {
  const k = 2 * checkPositive("sampleRate", sampleRate);
  return (sampleRate / Math.PI) * Math.atan(checkNumber("analogFrequency", analogFrequency) / k);
}

function checkPoint(name: string, point: Complex): Complex {
  return of(checkNumber(`${name}.re`, point?.re), checkNumber(`${name}.im`, point.im));
}

function quotient(a: Complex, b: Complex): Complex {
  return b.re === 0 && b.im === 0 ? of(Infinity) : divide(a, b);
}
