import type {Complex} from "../dsp/index.js";
import {ArgumentError, PrecisionError} from "../dsp/index.js";
import {parseComplex, parseNumber} from "../figures/typed-number.js";
import type {Answer} from "./task.js";

function parseAll<T>(
  answer: Answer | undefined,
  count: number,
  parse: (text: string) => T | undefined
): T[] | undefined {
  const values = Array.from({length: count}, (_, index) => parse(answer?.[index] ?? ""));
  return values.every((value) => value !== undefined) ? (values as T[]) : undefined;
}

/** The first `count` fields of an answer as numbers, or nothing unless all of them can be read. */
export function typedNumbers(answer: Answer | undefined, count: number): number[] | undefined {
  return parseAll(answer, count, parseNumber);
}

/** The same for complex numbers. */
export function typedRoots(answer: Answer | undefined, count: number): Complex[] | undefined {
  return parseAll(answer, count, parseComplex);
}

/** What `compute` returns, or nothing if the design module refuses the student's numbers. */
export function ifPossible<T>(compute: () => T): T | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof ArgumentError || error instanceof PrecisionError) return undefined;
    throw error;
  }
}

/** A value as a student might type it, with enough digits for any task. */
export function asTyped(value: number | Complex, digits = 14): string {
  if (typeof value === "number") return String(Number(value.toPrecision(digits)));
  const re = asTyped(value.re, digits);
  return value.im === 0 ? re : `${re} ${value.im < 0 ? "-" : "+"} ${asTyped(Math.abs(value.im), digits)}j`;
}
