import {assessTransferFunction, toSections, toTransferFunction} from "../dsp/index.js";
import type {DigitalFilter} from "../dsp/index.js";
import {button, choice} from "./controls.js";
import type {Control} from "./controls.js";
import {coefficientText, conventions, describeConvention, nameCoefficients, symbolOf} from "./conventions.js";
import type {Coefficient, Ratio} from "./conventions.js";
import {copyText} from "./copy-text.js";
import {courseSettings} from "./course-settings.js";
import type {Convention} from "./course-settings.js";
import {tableView} from "./data-table.js";
import {html, setText} from "./dom.js";
import {significant} from "./format.js";
import {persistent} from "./persistent.js";
import type {View} from "./persistent.js";

export interface CoefficientOptions {
  title?: string;
  /** The convention shown at first. Default: the course's. */
  convention?: Convention;
  /** Lists second-order sections instead of one recursion. */
  sections?: boolean;
  /** Significant digits shown; the copy has them all. Default 5. */
  digits?: number;
  /** Fixes the height at so many rows. Use it when a control changes the order. */
  rows?: number;
}

export function conventionChoice(value?: Convention): Control<Convention> {
  const options = Object.fromEntries(Object.entries(conventions).map(([key, {name}]) => [name, key as Convention]));
  return choice({label: "Convention", options, value});
}

/** The coefficients of a filter, with a switch for whose names and signs they have, and a button to copy them. */
export function coefficientView(): View<[filter: DigitalFilter | Ratio, options?: CoefficientOptions]> {
  const convention = conventionChoice();
  const copyButton = button("Copy", () => void copy());
  const title = html`<strong></strong>`;
  const rule = html`<p class="coefficients-rule"></p>`;
  const table = tableView();
  const element = html`<div class="coefficients">
    <div class="coefficients-bar">${title}${convention}${copyButton}</div>
    ${table.element}${rule}
  </div>`;
  let ratios: Ratio[] = [];
  let shown: CoefficientOptions | undefined;
  let warning = "";

  function render(): void {
    const {digits = 5, rows, sections} = shown!;
    const named = ratios.map((ratio) => nameCoefficients(ratio, convention.value));
    const records = sections ? sectionRows(named) : recursionRows(named[0], digits);
    const format = (value: number): string => significant(value, digits);
    const columns = Object.keys(records[0]).map((key, i) => [key, sections && i ? {label: key, format} : key]);
    table.update(records, {label: shown!.title ?? "Coefficients", columns: Object.fromEntries(columns), rows});
    setText(rule, warning || describeConvention(convention.value));
    rule.classList.toggle("bad", Boolean(warning));
    setText(copyButton, "Copy");
  }

  async function copy(): Promise<void> {
    setText(copyButton, (await copyText(coefficientText(ratios, convention.value))) ? "Copied" : "Failed");
  }

  convention.addEventListener("input", render);
  return {
    element,
    update(filter, latest = {}) {
      if (!shown) convention.value = latest.convention ?? courseSettings().convention;
      shown = latest;
      ratios = toRatios(filter, latest.sections);
      warning = "domain" in filter && !latest.sections ? (assessTransferFunction(filter).warning ?? "") : "";
      setText(title, latest.title ?? "");
      render();
    }
  };
}

export const coefficientTable = persistent(coefficientView);

type Named = ReturnType<typeof nameCoefficients>;

function toRatios(filter: DigitalFilter | Ratio, sections = false): Ratio[] {
  if (!("domain" in filter)) return [filter];
  if (!sections) return [toTransferFunction(filter)];
  return toSections(filter).map((row) => ({numerator: row.slice(0, 3), denominator: row.slice(3)}));
}

function recursionRows({forward, back}: Named, digits: number): Record<string, string>[] {
  const cell = (list: Coefficient[], k: number): string => {
    const coefficient = list.find(({index}) => index === k);
    return coefficient ? `${symbolOf(coefficient)} = ${significant(coefficient.value, digits)}` : "";
  };
  const length = Math.max(forward.length, (back.at(-1)?.index ?? 0) + 1);
  return Array.from({length}, (_, k) => ({"Feed-forward": cell(forward, k), Feedback: cell(back, k)}));
}

function sectionRows(sections: Named[]): Record<string, number>[] {
  return sections.map(({forward, back}, i) => ({
    Section: i + 1,
    ...Object.fromEntries([...forward, ...back].map((coefficient) => [symbolOf(coefficient), coefficient.value]))
  }));
}
