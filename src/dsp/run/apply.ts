import {checkInteger} from "../checks.js";
import type {DigitalFilter} from "../filter.js";
import {createStream} from "./stream.js";

/** Filters a signal from rest, as a cascade of sections in double precision. An output that overflows is ±Infinity. */
export function applyFilter(filter: DigitalFilter, samples: ArrayLike<number>): Float64Array {
  return createStream(filter).process(samples);
}

export function impulseResponse(filter: DigitalFilter, length: number): Float64Array {
  return applyFilter(filter, new Float64Array(checkInteger("length", length, 0)).fill(1, 0, 1));
}

export function stepResponse(filter: DigitalFilter, length: number): Float64Array {
  return applyFilter(filter, new Float64Array(checkInteger("length", length, 0)).fill(1));
}
