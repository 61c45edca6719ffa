import type {Design} from "./design.js";

export const precisionNames: Record<Design["precision"], string> = {
  double: "Double",
  single: "Single",
  q31: "Q31",
  q15: "Q15"
};

/** Rounds away the noise of a drag or a division. */
export function tidy(value: number, digits = 6): number {
  return Number(value.toPrecision(digits));
}

export function hertz(frequency: number): string {
  return `${tidy(frequency)} Hz`;
}
