import {matchConjugates} from "./algebra/conjugates.js";
import {checkList, checkNumber, checkOptions, checkPositive} from "./checks.js";
import type {Complex} from "./complex.js";
import {ArgumentError} from "./errors.js";

/** H(s) = gain · Π(s − zero) / Π(s − pole), with s in rad/s. */
export interface AnalogFilter {
  readonly domain: "s";
  readonly zeros: readonly Complex[];
  readonly poles: readonly Complex[];
  readonly gain: number;
}

/** H(z) = gain · Π(z − zero) / Π(z − pole). Each zero fewer than there are poles is one sample of delay. */
export interface DigitalFilter {
  readonly domain: "z";
  readonly zeros: readonly Complex[];
  readonly poles: readonly Complex[];
  readonly gain: number;
  readonly sampleRate: number;
}

export type Filter = AnalogFilter | DigitalFilter;

export interface AnalogFilterOptions {
  readonly zeros: readonly Complex[];
  readonly poles: readonly Complex[];
  /** Default 1. */
  readonly gain?: number;
}

export interface DigitalFilterOptions extends AnalogFilterOptions {
  /** Default 1. */
  readonly sampleRate?: number;
}

export const MAX_ROOTS = 512;

/** The filters made here: checked and frozen, so they need no second check. */
const trusted = new WeakSet<Filter>();

/** A filter from its roots in the s-plane. Each complex root needs its conjugate. */
export function analogFilter(options: AnalogFilterOptions): AnalogFilter {
  return seal({domain: "s", ...readRoots(options, "s", [])});
}

/**
 * A filter from its roots in the z-plane. Each complex root needs its conjugate. It may be unstable.
 * @example digitalFilter({zeros: conjugatePair(1, Math.PI / 4), poles: conjugatePair(0.9, Math.PI / 4)})
 */
export function digitalFilter(options: DigitalFilterOptions): DigitalFilter {
  const {zeros, poles, gain} = readRoots(options, "z", ["sampleRate"]);
  const {sampleRate = 1} = options;
  if (zeros.length > poles.length) {
    const allowed = `no more in number than the poles (${poles.length}), or the output would come before the input`;
    throw new ArgumentError("zeros", options.zeros, `${allowed}; add poles at the origin`);
  }
  return seal({domain: "z", zeros, poles, gain, sampleRate: checkPositive("sampleRate", sampleRate)});
}

/** Checks a filter from outside, which may have been written by hand or read from JSON. */
export function checkFilter<F extends Filter>(filter: F, name = "filter"): F {
  if (trusted.has(filter)) return filter;
  if (filter?.domain === "s" || filter?.domain === "z") return withRoots(filter, filter);
  throw new ArgumentError(name, filter, 'a filter: {domain: "s" or "z", zeros, poles, gain}');
}

export function checkDigital(filter: DigitalFilter, name = "filter"): DigitalFilter {
  const checked = checkFilter(filter, name);
  if (checked.domain === "z") return checked;
  const allowed = '"z", a digital filter; map an analog one with bilinear or impulseInvariance first';
  throw new ArgumentError(`${name}.domain`, filter.domain, allowed);
}

export function checkAnalog(filter: AnalogFilter, name = "filter"): AnalogFilter {
  const checked = checkFilter(filter, name);
  if (checked.domain === "s") return checked;
  throw new ArgumentError(`${name}.domain`, filter.domain, '"s", an analog filter');
}

/** A filter in the domain and at the sample rate of `like`. */
export function withRoots<F extends Filter>(like: F, {zeros, poles, gain}: AnalogFilterOptions): F {
  const roots = {zeros, poles, gain};
  return (like.domain === "s" ? analogFilter(roots) : digitalFilter({...roots, sampleRate: like.sampleRate})) as F;
}

function readRoots(options: AnalogFilterOptions, domain: string, more: string[]): Required<AnalogFilterOptions> {
  // The domain is let through so that {...filter, gain: 2} is a valid argument.
  checkOptions(options, ["zeros", "poles", "gain", ...more, "domain"]);
  if ("domain" in options && options.domain !== domain) {
    throw new ArgumentError("domain", options.domain, `"${domain}"`);
  }
  const {zeros, poles, gain = 1} = options;
  return {zeros: checkRoots("zeros", zeros), poles: checkRoots("poles", poles), gain: checkNumber("gain", gain)};
}

/** Returns a frozen copy in the same order, with conjugates made exact. */
export function checkRoots(name: string, roots: readonly Complex[]): readonly Complex[] {
  checkList(name, roots, "complex numbers, each {re, im}");
  if (roots.length > MAX_ROOTS) throw new ArgumentError(`${name}.length`, roots.length, `at most ${MAX_ROOTS}`);
  for (const [i, root] of roots.entries()) {
    if (Number.isFinite(root?.re) && Number.isFinite(root?.im)) continue;
    throw new ArgumentError(`${name}[${i}]`, root, "a complex number {re, im} with finite parts");
  }
  const matched = matchConjugates(roots);
  for (const [i, root] of roots.entries()) {
    const moved = Math.abs(root.re - matched[i].re) + Math.abs(root.im - matched[i].im);
    if (moved <= 1e-9 * (Math.abs(root.re) + Math.abs(root.im))) continue;
    throw new ArgumentError(`${name}[${i}]`, root, "real, or listed together with its conjugate");
  }
  return Object.freeze(matched.map((root) => Object.freeze(root)));
}

function seal<F extends Filter>(filter: F): F {
  trusted.add(filter);
  Object.freeze(filter);
  return filter;
}
