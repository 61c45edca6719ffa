import {checkNumber, checkPositive} from "../checks.js";
import {ArgumentError} from "../errors.js";

/** The ε for which a gain of 1/√(1 + ε²) is `decibels` down. expm1 keeps it exact for the tiniest ripple. */
export function rippleFactor(decibels: number): number {
  return Math.sqrt(Math.expm1((checkLoss("decibels", decibels) * Math.LN10) / 10));
}

/** Beyond these limits ε² leaves the range of double precision. */
export function checkLoss(name: string, decibels: unknown): number {
  const allowed = "from 1e-300 to 3000 dB, the range that double precision can represent";
  return checkNumber(name, checkPositive(name, decibels), allowed, (x) => x >= 1e-300 && x <= 3000);
}

export function checkLosses(rippleDb: unknown, attenuationDb: unknown): void {
  if (checkLoss("rippleDb", rippleDb) < checkLoss("attenuationDb", attenuationDb)) return;
  throw new ArgumentError("rippleDb", rippleDb, `less than attenuationDb (${attenuationDb})`);
}
