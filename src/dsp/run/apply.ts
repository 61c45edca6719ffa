import {checkInteger, checkNumbers} from "../checks.js";
import type {DigitalFilter} from "../filter.js";
import {toSections} from "../forms/sections.js";
import {runPlain} from "./plain-kernel.js";

/** Filters a signal from rest, as a cascade of sections in double precision. */
export function applyFilter(filter: DigitalFilter, samples: ArrayLike<number>): Float64Array {
  const rows = toSections(filter);
  checkNumbers("samples", samples);
  const output = Float64Array.from(samples);
  runPlain(Float64Array.from(rows.flatMap((row) => row.toSpliced(3, 1))), new Float64Array(2 * rows.length), output);
  return output;
}

export function impulseResponse(filter: DigitalFilter, length: number): Float64Array {
  return applyFilter(filter, new Float64Array(checkInteger("length", length, 0)).fill(1, 0, 1));
}

export function stepResponse(filter: DigitalFilter, length: number): Float64Array {
  return applyFilter(filter, new Float64Array(checkInteger("length", length, 0)).fill(1));
}
