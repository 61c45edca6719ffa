import {digitalFilter} from "../../dsp/index.js";
import type {Complex} from "../../dsp/index.js";
import {FormatError, quote} from "../format-error.js";
import {lettered} from "./lettered.js";
import type {Printed, PrintedList} from "./printed-lists.js";
import {eitherSign, recursion} from "./recursions.js";
import type {Candidate} from "./recursions.js";

const roles = {
  b: /^(b|num|numerator|feedforward)$/i,
  a: /^(a|den|denominator|feedback)$/i,
  sos: /^(sos|sections)$/i,
  gain: /^(g|k|gain)$/i,
  zeros: /^(z|zeros)$/i,
  poles: /^(p|poles)$/i
};

/** Every way in which the lists may describe a filter, the likeliest first. */
export function candidates(lists: PrintedList[]): Candidate[] {
  const named = (role: keyof typeof roles): PrintedList | undefined =>
    lists.findLast(({name}) => roles[role].test(name));
  const flat = (list?: PrintedList): Printed[] => list?.rows.flat() ?? [];
  const others = lists.filter(({name}) => !Object.values(roles).some((role) => role.test(name)));
  const unnamed = others.filter((list) => /^(ans)?$/.test(list.name) || flat(list).length > 1);
  const [b, a, sos, zeros, poles] = (["b", "a", "sos", "zeros", "poles"] as const).map(named);
  const gains = flat(named("gain"));

  const indexed = lists.filter(({name}) => /^[ab]\d+$/i.test(name));
  if (indexed.length > 0) return lettered(indexed, gains);
  if (sos) return sections(sos, gains);
  if (b && a) return polynomials(flat(b), flat(a), gains, b.name.length === 1);
  if (poles && gains.length === 1) return [roots(flat(zeros), flat(poles), gains[0])];
  const filled = unnamed.filter((list) => flat(list).length > 0);
  if (unnamed.length === 3 && flat(unnamed[2]).length === 1) {
    return [roots(flat(unnamed[0]), flat(unnamed[1]), flat(unnamed[2])[0])];
  }
  if (filled.length === 2) return polynomials(flat(filled[0]), flat(filled[1]), gains, false);
  if (filled.length === 1 && !b && !a) {
    const {rows} = filled[0];
    const twoLines = rows.length === 2 && (rows[0].length !== 6 || rows[1].length !== 6 || rows[0][3].re !== 1);
    return twoLines && rows[1][0].re === 1 ? polynomials(rows[0], rows[1], gains, false) : sections(filled[0], gains);
  }
  if (b ?? a)
    throw new FormatError(`${quote((b ?? a)!.name)} is given alone. Paste both b and a; with no feedback, a = 1.`);
  if (poles) throw new FormatError("Zeros and poles need a gain: add k = …");
  throw new FormatError("No filter was found. Paste b and a, sections, zeros with poles and gain, or a0 = … b1 = …");
}

function polynomials(b: Printed[], a: Printed[], gains: Printed[], letters: boolean): Candidate[] {
  if (b.length === 0 || a.length === 0) throw new FormatError("One of the two lists is empty.");
  const usual = recursion("Numerator and denominator (SciPy, MATLAB)", [{forward: b, back: a}], gains);
  const swapped = letters && a.length === b.length + 1;
  const smith = swapped ? eitherSign("a feeds forward", [{forward: a, back: b}], gains, "Smith", "Lozovsky") : [];
  if (a[0].re === 1) {
    const added = [{forward: b, back: a.slice(1)}];
    const rival = recursion("Numerator, then 1 and the feedback to be added", added, gains, "added");
    // Smith's notch has a0 = 1 too, so only the count of b tells against the usual reading.
    return [usual, ...(b.length > 1 ? smith : []), {...rival, fallback: true}];
  }
  if (a.length === b.length - 1) {
    return [...eitherSign("No leading 1", [{forward: b, back: a}], gains, "Smith, CMSIS-DSP", "SciPy"), usual];
  }
  if (letters && b[0].re === 1 && a.length === b.length) {
    return [recursion("a is the numerator and b the denominator", [{forward: a, back: b}], gains), usual];
  }
  return [...smith, usual];
}

function sections({rows, line}: PrintedList, gains: Printed[]): Candidate[] {
  const all = rows.flat();
  const widths = [6, 5].filter((width) =>
    rows.length > 1 ? rows.every(({length}) => length === width) : all.length > 0 && all.length % width === 0
  );
  if (widths.length === 0) {
    const found = [...new Set(rows.map(({length}) => length))].join(" and ") || "no";
    throw new FormatError(
      `rows of ${found} numbers are not sections, which have six (b0 b1 b2 a0 a1 a2) or five (no a0). ` +
        "If they are two polynomials, write b = … and a = …",
      {line}
    );
  }
  return widths.flatMap((width) => {
    const stages = Array.from({length: all.length / width}, (_, i) => ({
      forward: all.slice(i * width, i * width + 3),
      back: all.slice(i * width + 3, (i + 1) * width)
    }));
    if (width === 5) return eitherSign("Sections b0 b1 b2 a1 a2", stages, gains, "CMSIS-DSP", "SciPy's signs");
    return [recursion("Sections b0 b1 b2 a0 a1 a2 (SciPy, MATLAB)", stages, gains)];
  });
}

function roots(zeros: Printed[], poles: Printed[], gain: Printed): Candidate {
  return {
    description: "Zeros, poles and gain in the z-plane",
    build(nudge, sampleRate) {
      // Both roots of a pair must move alike.
      const moved = (list: Printed[]): Complex[] =>
        list.map(({re, im, doubt}) => ({re: re + nudge(0) * doubt, im: im + Math.sign(im) * nudge(1) * doubt}));
      return digitalFilter({zeros: moved(zeros), poles: moved(poles), gain: moved([gain])[0].re, sampleRate});
    }
  };
}
