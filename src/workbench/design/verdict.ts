import {isStable, largestPoleRadius, maskMargin} from "../../dsp/index.js";
import type {DigitalFilter, MaskMargin} from "../../dsp/index.js";
import {fixed, significant} from "../../figures/format.js";
import type {Tone} from "../../figures/readouts.js";
import type {Design} from "./design.js";
import {attempt, maskOf, usesMask} from "./realize.js";

/** Whether the filter is stable and meets the mask, and by what margin. */
export function verdict(design: Design, filter: DigitalFilter): [sentence: string, tone: Tone] {
  const radius = largestPoleRadius(filter);
  if (!isStable(filter))
    return [`Not stable: a pole at radius ${significant(radius, 6)} is not inside the circle.`, "bad"];
  if (!usesMask(design)) return [`Stable: the outermost pole has a radius of ${radiusText(radius)}.`, "plain"];
  const {value: margin, problem} = attempt(() => maskMargin(filter, maskOf(design)));
  if (!margin) return [problem, "bad"];
  if (!margin.met) return [`The mask is not met: ${misses(margin)}.`, "bad"];
  const [pass, stop] = [margin.passbandDb, margin.stopbandDb].map((spare) => decibels(Math.max(0, spare)));
  return [`The mask is met, with ${pass} to spare in the passband and ${stop} in the stopband.`, "good"];
}

/** With as many decimals as it takes to tell the radius from 1. */
export function radiusText(radius: number): string {
  const nines = Math.floor(-Math.log10(Math.abs(1 - radius) || 1));
  return fixed(radius, Math.min(15, Math.max(4, nines + 2)));
}

function misses({passbandDb, stopbandDb, peakDb}: MaskMargin): string {
  const faults: [number, string, string][] = [
    [-passbandDb, "the passband dips", "too low"],
    [peakDb, "the passband peaks", "above 0 dB"],
    [-stopbandDb, "the stopband is", "too high"]
  ];
  return faults
    .filter(([by]) => by > 0.001)
    .map(([by, what, how]) => `${what} ${by > 300 ? "far" : decibels(by)} ${how}`)
    .join("; ");
}

function decibels(value: number): string {
  return `${fixed(value, value > 0.001 && value < 0.01 ? 3 : 2)} dB`;
}
