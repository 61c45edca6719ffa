/** The operations of a machine with a short word. All its numbers are held, exactly, in doubles. */
export interface Arithmetic {
  /** Rounds one stage's coefficients. */
  coefficients(values: number[]): number[];
  /** The value as a register or a delay holds it. */
  store(value: number): number;
  add(a: number, b: number): number;
  multiply(a: number, b: number): number;
  /** How many stored values have been out of range. */
  overflows: number;
}

/** The leading bits of x, by Veltkamp's splitting, where `splitter` is 2^(bits dropped) + 1. */
export function leadingBits(x: number, splitter: number): number {
  const scaled = x * splitter;
  return scaled - (scaled - x);
}

/** What rounding a·b to a double lost, exactly (Dekker). */
export function productError(a: number, b: number): number {
  const aHigh = leadingBits(a, 2 ** 27 + 1);
  const bHigh = leadingBits(b, 2 ** 27 + 1);
  return aHigh * bHigh - a * b + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh);
}

/** What rounding a + b to a double lost, exactly (Knuth). */
export function sumError(a: number, b: number): number {
  const sum = a + b;
  const bPart = sum - a;
  return a - (sum - bPart) + (b - bPart);
}
