import {leadingBits, productError, sumError, type Arithmetic} from "./arithmetic.js";

/** IEEE single precision. A double holds over twice its digits, so rounding twice is the same as rounding once. */
export class SinglePrecision implements Arithmetic {
  overflows = 0;

  coefficients(values: number[]): number[] {
    return values.map(Math.fround);
  }

  store(value: number): number {
    return Math.fround(value);
  }

  add(a: number, b: number): number {
    return Math.fround(a + b);
  }

  multiply(a: number, b: number): number {
    return Math.fround(a * b);
  }
}

/** A mantissa of any length, its leading bit included, rounded to nearest with ties to even. */
export class FloatingPoint implements Arithmetic {
  overflows = 0;
  private readonly splitter: number;

  constructor(private readonly bits: number) {
    this.splitter = 2 ** (53 - bits) + 1;
  }

  coefficients(values: number[]): number[] {
    return values.map((value) => this.store(value));
  }

  store(value: number): number {
    return this.add(value, 0);
  }

  add(a: number, b: number): number {
    return this.round(a + b, a, b, sumError);
  }

  multiply(a: number, b: number): number {
    return this.round(a * b, a, b, productError);
  }

  private round(value: number, a: number, b: number, errorOf: (a: number, b: number) => number): number {
    if (this.bits === 53) return value;
    const near = leadingBits(value, this.splitter);
    const other = value + (value - near);
    if (near === value || leadingBits(other, this.splitter) !== other) return near;
    // The double lies just midway between two short numbers. What it lost, if anything, says which is nearer.
    const lost = errorOf(a, b);
    if (lost !== 0) return lost > 0 === other > near ? other : near;
    return leadingBits(near, 2 * this.splitter - 1) === near ? near : other;
  }
}
