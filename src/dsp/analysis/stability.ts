import {abs} from "../complex.js";
import {ArgumentError} from "../errors.js";
import {checkDigital, checkFilter, type DigitalFilter, type Filter} from "../filter.js";
import {ON_CIRCLE} from "./response.js";

/** The distance from the origin to the farthest pole; 0 if there is none. */
export function largestPoleRadius(filter: DigitalFilter): number {
  return Math.max(0, ...checkDigital(filter).poles.map(abs));
}

/** Whether every pole is inside the unit circle, or left of the jω axis. A pole on the boundary is not. */
export function isStable(filter: Filter): boolean {
  const checked = checkFilter(filter);
  if (checked.domain === "z") return largestPoleRadius(checked) < 1 - ON_CIRCLE;
  return checked.poles.every(({re, im}) => re < -ON_CIRCLE * Math.abs(im));
}

export function checkStable(filter: DigitalFilter, purpose: string): DigitalFilter {
  const checked = checkDigital(filter);
  if (isStable(checked)) return checked;
  throw new ArgumentError(
    "largest pole radius",
    largestPoleRadius(checked),
    `below 1, a stable filter, for ${purpose}`
  );
}
