import type {DigitalFilter} from "../../dsp/index.js";

/** What every export is written from. */
export interface Subject {
  filter: DigitalFilter;
  /** Rows of [b0, b1, b2, 1, a1, a2]. */
  sections: number[][];
  /** Set if one polynomial was asked for instead of sections. */
  polynomial?: {numerator: number[]; denominator: number[]};
  /** A lower-case identifier. */
  name: string;
  /** One line about the filter, safe inside any comment. */
  summary: string;
  warnings: string[];
}

export interface Target {
  label: string;
  extension: string;
  /** Whether it can hold one polynomial instead of sections. */
  polynomial?: boolean;
  write(subject: Subject): string;
}

/** Rows of numbers, one row to a line, with every digit unless `format` says otherwise. */
export function matrix(
  rows: number[][],
  layout: (row: string) => string,
  format: (value: number) => string = String
): string {
  return rows.map((row) => layout(row.map((value) => format(value)).join(", "))).join("\n");
}
