import {analogPrototype, bilinear, fromDecibels, prewarp, transformAnalog} from "../../dsp/index.js";
import type {AnalogFilter, DigitalFilter, Family, PrototypeOptions} from "../../dsp/index.js";
import type {Control} from "../../figures/controls.js";
import {menu} from "../../figures/index.js";
import {familyNames} from "../../figures/names.js";
import {fallsTo} from "../chebyshev/measure.js";

export function familyMenu(value: Family, without?: Family): Control<Family> {
  const offered = Object.entries(familyNames).filter(([family]) => family !== without);
  const options = Object.fromEntries(offered.map(([family, name]) => [name, family as Family]));
  return menu({label: "Family", options, value});
}

/** What each family's prototype does at 1 rad/s, and which of the two losses it takes. */
export const cutoffMeanings: Record<Family, string> = {
  butterworth: "At 1 rad/s the gain is 3.01 dB down. The order is all there is to choose: neither loss has any effect.",
  chebyshev1: "The passband’s ripple ends at 1 rad/s. The stopband loss has no effect: the gain just keeps falling.",
  chebyshev2: "The stopband begins at 1 rad/s. The passband loss has no effect: the passband has no ripple.",
  elliptic: "The passband’s ripple ends at 1 rad/s. Both losses shape the filter.",
  bessel: "At 1 rad/s the gain is 3.01 dB down. The order is all there is to choose: neither loss has any effect."
};

/** A prototype stretched along the frequency axis until its passband ends, `lossDb` down, at 1 rad/s. */
export function prototypeWithEdge(options: PrototypeOptions, lossDb: number): AnalogFilter {
  const prototype = analogPrototype(options);
  // The troughs of a ripple touch the level too. A hair lower, only the edge does.
  const edge = fallsTo(prototype, fromDecibels(-lossDb) * (1 - 1e-10));
  return transformAnalog(prototype, {band: "lowpass", cutoff: 1 / edge});
}

/** A digital low-pass that is 3.01 dB down at the cutoff whatever its family, so that families can be compared. */
export function halfPowerLowpass(options: PrototypeOptions, cutoff: number): DigitalFilter {
  const prototype = prototypeWithEdge(options, 10 * Math.log10(2));
  return bilinear(transformAnalog(prototype, {band: "lowpass", cutoff: prewarp(cutoff)}));
}
