import {isNumber, plainNumber} from "./numbers.js";
import type {Row} from "./rows.js";
import {secondsPer} from "../signal.js";
import {timeUnit} from "./vocabulary.js";

export interface Notes {
  rate?: {value: number; line: number};
  /** A unit other than seconds that the notes give for the horizontal axis. */
  displayUnit?: {text: string; line: number};
}

const rateLabel = String.raw`sampl(?:e|ing)[ _]?(?:rate|freq(?:uency)?)|fs|abtastrate|частота дискретизации`;
const stepLabel = String.raw`sampl(?:e|ing)[ _]?(?:interval|period)|(?:x|time)? ?increment|delta[ _]?[xt]|dt|time ?step`;
const setting = new RegExp(
  String.raw`^[#%/;*\s]*(?:(${rateLabel})|${stepLabel})\s*(?:[([]([^)\]]*)[)\]])?[\s:=]*(\d[\d.,]*(?:e[-+]?\d+)?)?(.*)$`,
  "i"
);
const prefixes: Record<string, number> = {"": 1, k: 1e3, K: 1e3, к: 1e3, M: 1e6, G: 1e9};

/** The settings that an instrument writes above or beside its data. */
export function readNotes(rows: Row[], start: number): Notes {
  const notes: Notes = {};
  rows.forEach(({line, cells}, index) => {
    const beside = cells.map((_, i) => cells.slice(i, i + 5).join(" "));
    // Some oscilloscopes put the value under its label, in the row of units.
    const under = index + 1 < start ? cells.map((cell, i) => `${cell} ${rows[index + 1].cells[i] ?? ""}`) : [];
    for (const [i, text] of [...beside, ...under].entries()) {
      if (text.length > 200 || !/^\D/.test(text)) continue;
      const value = statedRate(i < cells.length ? untilBlank(cells, i) : text);
      if (value) notes.rate ??= {value, line};
      const unit = /^horizontal units:? (\S+)/i.exec(text)?.[1];
      if (unit && timeUnit(unit) !== "s") notes.displayUnit ??= {text: unit, line};
    }
  });
  return notes;
}

function untilBlank(cells: string[], from: number): string {
  const part = cells.slice(from, from + 6);
  return part.slice(0, part.includes("") ? part.indexOf("") : undefined).join(" ");
}

/** Undefined unless the number and its unit can each be read in only one way. */
function statedRate(text: string): number | undefined {
  const [, isRate, unitInLabel, digits, rest] = setting.exec(text) ?? [];
  if (!digits || !isNumber(digits) || /^[1-9]\d{0,2}[.,]\d{3}$/.test(digits)) return undefined;
  const value = Number(plainNumber(digits, isNumber(digits, ".") ? "." : ","));
  const after = rest.trim().split(" ")[0];
  const unit = after || unitInLabel || (isRate ? "Hz" : "s");
  const [prefix, seconds] = [/^(.?)(?:hz|гц|sa?\/s|sps|samples\/s\w*)$/i.exec(unit)?.[1], timeUnit(unit)];
  const rate = isRate ? value * prefixes[prefix ?? "?"] : seconds ? 1 / (value * secondsPer[seconds]) : NaN;
  return rate > 0 && rate < Infinity ? Number(rate.toPrecision(14)) : undefined;
}
