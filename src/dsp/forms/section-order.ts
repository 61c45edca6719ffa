import {probeFrequencies} from "../analysis/probes.js";
import {turn} from "../analysis/response.js";
import {checkAlike} from "../combine.js";
import {of, type Complex} from "../complex.js";
import {checkGainRange, ratioOfProducts} from "../algebra/product.js";
import {checkDigital, withRoots, type DigitalFilter} from "../filter.js";

/**
 * Orders the sections of a cascade for low round-off. The error made at a cut is in proportion to the peak gain
 * before it, and is amplified by the peak gain after it, so each next section is the one that keeps their product least.
 */
export function orderSections(sections: readonly DigitalFilter[]): DigitalFilter[] {
  const stages = checkSections(sections);
  if (stages.length === 1) return stages;
  const curves = logGains(stages);
  const total = curves.reduce(addCurves);
  let before: Float64Array = new Float64Array(total.length);
  const waiting = new Set(stages.keys());
  return stages.map(() => {
    let [best, least] = [-1, Infinity];
    for (const i of waiting) {
      const cost = costOfCut(before, curves[i], total);
      if (best < 0 || cost < least - 1e-9) [best, least] = [i, cost];
    }
    waiting.delete(best);
    before = addCurves(before, curves[best]);
    return stages[best];
  });
}

/** Shares out the gain of a cascade so that its peak is about 1 after every section but the last. */
export function scaleSections(sections: readonly DigitalFilter[]): DigitalFilter[] {
  const stages = checkSections(sections);
  if (stages.length === 1) return stages;
  const gains: number[] = [];
  let before: Float64Array | undefined;
  let lastPeak = 0;
  for (const curve of logGains(stages).slice(0, -1)) {
    before = before ? addCurves(before, curve) : curve;
    const peak = before.reduce((a, b) => Math.max(a, b));
    gains.push(Math.exp(lastPeak - peak));
    lastPeak = peak;
  }
  const rest = ratioOfProducts(
    stages.map(({gain}) => of(gain)),
    gains.map((gain) => of(checkGainRange(gain)))
  );
  gains.push(rest.re);
  return stages.map((stage, i) => withRoots(stage, {...stage, gain: gains[i]}));
}

function checkSections(sections: readonly DigitalFilter[]): DigitalFilter[] {
  return checkAlike(sections, "sections").map((section, i) => checkDigital(section, `sections[${i}]`));
}

/** Each section's ln|H| without its gain factor, on one grid that resolves every peak. */
function logGains(sections: readonly DigitalFilter[]): Float64Array[] {
  const allPoles = sections.flatMap(({poles}) => poles);
  const points = probeFrequencies(allPoles, Math.max(32, allPoles.length), [0, 0.5, 1, 2]).map(turn);
  // The floor keeps a root on the circle from making a curve infinite.
  const logDistance = (z: Complex, roots: readonly Complex[]) =>
    roots.reduce(
      (sum, {re, im}) => sum + Math.log(Math.min((z.re - re) ** 2 + (z.im - im) ** 2 + 1e-30, 1e300)) / 2,
      0
    );
  return sections.map(({zeros, poles}) =>
    Float64Array.from(points, (z) => logDistance(z, zeros) - logDistance(z, poles))
  );
}

function costOfCut(before: Float64Array, next: Float64Array, total: Float64Array): number {
  let [peakBefore, peakAfter] = [-Infinity, -Infinity];
  for (let k = 0; k < total.length; k++) {
    peakBefore = Math.max(peakBefore, before[k] + next[k]);
    peakAfter = Math.max(peakAfter, total[k] - before[k] - next[k]);
  }
  return peakBefore + peakAfter;
}

function addCurves(a: Float64Array, b: Float64Array): Float64Array {
  return a.map((value, k) => value + b[k]);
}
