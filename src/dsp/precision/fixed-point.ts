import {productError, type Arithmetic} from "./arithmetic.js";

/**
 * Two's-complement fractions from −1 to just under 1. Every product is rounded to the word, halves away from 0.
 * Sums are exact, as in an accumulator with guard bits, and wrap or saturate when they are stored.
 */
export class FixedPoint implements Arithmetic {
  overflows = 0;
  private readonly steps: number;

  constructor(
    fractionBits: number,
    private readonly wraps: boolean
  ) {
    this.steps = 2 ** fractionBits;
  }

  /** A stage's coefficients share the least power-of-two scale at which all of them fit a word. */
  coefficients(values: number[]): number[] {
    for (let scale = 1; ; scale *= 2) {
      const words = values.map((value) => this.multiply(value, 1 / scale));
      if (words.every((word) => word >= -1 && word < 1)) return words.map((word) => word * scale);
    }
  }

  store(value: number): number {
    const word = this.multiply(value, 1);
    if (word >= -1 && word < 1) return word;
    this.overflows++;
    if (this.wraps) return word - 2 * Math.floor((word + 1) / 2);
    return word < 0 ? -1 : 1 - 1 / this.steps;
  }

  add(a: number, b: number): number {
    return a + b;
  }

  multiply(a: number, b: number): number {
    const product = a * b;
    const size = Math.abs(product) * this.steps;
    if (size >= 2 ** 52) return product;
    let rounded = Math.round(size);
    // A Q31 product has more bits than a double, so what looks like a half may be just short of one.
    if (rounded - size === 0.5 && productError(a, b) * product < 0) rounded--;
    return (product < 0 ? 0 - rounded : rounded) / this.steps;
  }
}
