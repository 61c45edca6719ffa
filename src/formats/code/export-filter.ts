import {checkChoice, checkOptions} from "../../dsp/checks.js";
import {ArgumentError, assessTransferFunction, isStable, toSections, toTransferFunction} from "../../dsp/index.js";
import type {DigitalFilter} from "../../dsp/index.js";
import {cmsis} from "./cmsis.js";
import {csv, json} from "./data.js";
import {plainC} from "./plain-c.js";
import {matlab, python, sox, webAudio} from "./scripts.js";

export const targets = {
  python,
  matlab,
  c: plainC("double"),
  "c-float": plainC("float"),
  "cmsis-f32": cmsis("f32"),
  "cmsis-q15": cmsis("q15"),
  "cmsis-q31": cmsis("q31"),
  "web-audio": webAudio,
  sox,
  json,
  csv
};

export type ExportTarget = keyof typeof targets;

export interface ExportOptions {
  /** Names the file and what is in it: lower-case letters, digits and underscores. Default "my_filter". */
  name?: string;
  /** A few words for the opening comment. */
  description?: string;
  /** "sections" (the default), or for "python", "matlab" and "json" one "polynomial". */
  form?: "sections" | "polynomial";
}

export interface ExportedFilter {
  fileName: string;
  code: string;
  /** Where the code will not do what the filter does, in sentences. */
  warnings: string[];
}

/** Working code, or a table of coefficients, in another tool's own conventions. */
export function exportFilter(filter: DigitalFilter, target: ExportTarget, options: ExportOptions = {}): ExportedFilter {
  checkChoice("target", target, Object.keys(targets));
  checkOptions(options, ["name", "description", "form"]);
  const {name = "my_filter", description = "A recursive filter", form = "sections"} = options;
  const {write, extension, polynomial} = targets[target];
  checkChoice("form", form, polynomial ? ["sections", "polynomial"] : ["sections"]);
  if (!/^[a-z][a-z\d_]{0,39}$/.test(name) || taken.test(name)) {
    throw new ArgumentError(
      "name",
      name,
      "lower-case letters, digits and underscores, and not a word that the code uses"
    );
  }

  const sections = toSections(filter);
  const warnings = isStable(filter) ? [] : ["The filter is not stable: its output will not die away."];
  if (form === "polynomial") {
    const {warning} = assessTransferFunction(filter);
    if (warning) warnings.push(warning);
  }
  const code = write({
    filter,
    sections,
    polynomial: form === "polynomial" ? toTransferFunction(filter) : undefined,
    name,
    summary: `${description.replace(/[^\w .,:;()%+-]+/g, " ")}, for a sample rate of ${filter.sampleRate} Hz.`,
    warnings
  });
  return {fileName: `${name}.${extension}`, code, warnings};
}

/** Names that would hide something that the code calls, or that a language keeps for itself. */
const taken =
  /^(a|b|k|x|y|np|numpy|scipy|signal|sos|sections|filter|size|sample_rate|if|in|for|end|def|pass|class|function)$/;
