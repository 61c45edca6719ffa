import {checkList, checkNumbers, checkOptions} from "../checks.js";
import {cascade} from "../combine.js";
import {ArgumentError} from "../errors.js";
import {checkDigital, MAX_ROOTS, type DigitalFilter} from "../filter.js";
import {orderSections, scaleSections} from "./section-order.js";
import {pairSections} from "./section-pairs.js";
import {factorExactly, toTransferFunction} from "./transfer-function.js";

export interface SectionsOptions {
  /** Rows of [b0, b1, b2, a0, a1, a2]. */
  readonly sections: readonly ArrayLike<number>[];
  /** Default 1. */
  readonly sampleRate?: number;
}

const cache = new WeakMap<DigitalFilter, number[][]>();

/** Rows of [b0, b1, b2, 1, a1, a2] with the feedback subtracted: paired, ordered and scaled for low round-off. */
export function toSections(filter: DigitalFilter): number[][] {
  const checked = checkDigital(filter);
  const rows = cache.get(checked) ?? scaleSections(orderSections(pairSections(checked))).map(toRow);
  cache.set(checked, rows);
  return rows.map((row) => [...row]);
}

/** Takes {sections, sampleRate}, or the rows themselves and then {sampleRate}. */
export function fromSections(options: SectionsOptions): DigitalFilter;
export function fromSections(sections: SectionsOptions["sections"], options?: {sampleRate?: number}): DigitalFilter;
export function fromSections(
  first: SectionsOptions | SectionsOptions["sections"],
  more: {sampleRate?: number} = {}
): DigitalFilter {
  checkOptions(more, ["sampleRate"]);
  const options = {...(Array.isArray(first) ? {sections: first} : (first as SectionsOptions)), ...more};
  checkOptions(options, ["sections", "sampleRate"]);
  const {sections, sampleRate} = options;
  checkList("sections", sections, "rows, each [b0, b1, b2, a0, a1, a2]");
  if (sections.length < 1 || sections.length > MAX_ROOTS / 2) {
    throw new ArgumentError("sections.length", sections.length, `from 1 to ${MAX_ROOTS / 2}`);
  }
  const stages = Array.from(sections, (row: ArrayLike<number>, i) => {
    checkNumbers(`sections[${i}]`, row);
    if (row.length !== 6 || row[3] === 0) {
      throw new ArgumentError(`sections[${i}]`, row, "six numbers [b0, b1, b2, a0, a1, a2], with a0 other than 0");
    }
    const values = Array.from(row);
    return factorExactly({numerator: values.slice(0, 3), denominator: values.slice(3)}, sampleRate);
  });
  return cascade(...stages);
}

function toRow(section: DigitalFilter): number[] {
  const {numerator, denominator} = toTransferFunction(section);
  return [numerator, denominator].flatMap((values) => [...values, 0, 0].slice(0, 3));
}
