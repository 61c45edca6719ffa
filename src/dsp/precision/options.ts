import {checkChoice, checkNumber, checkOptions} from "../checks.js";
import type {Arithmetic} from "./arithmetic.js";
import {FixedPoint} from "./fixed-point.js";
import {FloatingPoint, SinglePrecision} from "./floating-point.js";

/** A number is the length of a floating-point mantissa, from 2 to 53 bits, its leading bit included. */
export type Precision = "single" | "double" | "q15" | "q31" | number;

export const STRUCTURES = Object.freeze(["direct1", "direct2", "transposed", "cascade", "parallel"] as const);
export type Structure = (typeof STRUCTURES)[number];

export interface PrecisionOptions {
  /** Default "single". */
  readonly precision?: Precision;
  /**
   * The whole filter in direct form I (the default), direct form II or transposed direct form II; or the sections of
   * toSections or the branches of toParallel, each in direct form I.
   */
  readonly structure?: Structure;
  /** What Q15 and Q31 do with a value out of range. Default "saturate". */
  readonly overflow?: "wrap" | "saturate";
}

export const PRECISION_OPTIONS = ["precision", "structure", "overflow"];

export function readPrecision(options: PrecisionOptions): {arithmetic: Arithmetic; structure: Structure} {
  checkOptions(options, PRECISION_OPTIONS);
  const {precision = "single", structure = "direct1", overflow = "saturate"} = options;
  const wraps = checkChoice("overflow", overflow, ["wrap", "saturate"]) === "wrap";
  return {arithmetic: arithmeticFor(precision, wraps), structure: checkChoice("structure", structure, STRUCTURES)};
}

function arithmeticFor(precision: Precision, wraps: boolean): Arithmetic {
  if (precision === "single") return new SinglePrecision();
  if (precision === "double") return new FloatingPoint(53);
  if (precision === "q15" || precision === "q31") return new FixedPoint(precision === "q15" ? 15 : 31, wraps);
  const allowed = '"single", "double", "q15", "q31", or a whole number of mantissa bits from 2 to 53';
  return new FloatingPoint(
    checkNumber("precision", precision, allowed, (x) => Number.isInteger(x) && x >= 2 && x <= 53)
  );
}
