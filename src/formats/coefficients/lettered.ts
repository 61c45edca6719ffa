import {FormatError} from "../format-error.js";
import type {Printed, PrintedList} from "./printed-lists.js";
import {eitherSign, highestOrder, recursion} from "./recursions.js";
import type {Candidate, Stage} from "./recursions.js";

/** "a0 = …, b1 = …": a name that comes again starts the next stage. */
export function lettered(lists: PrintedList[], gains: Printed[]): Candidate[] {
  const stages: Record<string, Printed[]>[] = [];
  for (const {name, rows, line} of lists) {
    const [letter, index, values] = [name[0].toLowerCase(), Number(name.slice(1)), rows.flat()];
    if (values.length !== 1) throw new FormatError(`${name} has ${values.length} values instead of one.`, {line});
    if (index > highestOrder) throw new FormatError(`${name} is past the limit, ${highestOrder}.`, {line});
    const repeats = stages.at(-1)?.[letter][index] !== undefined;
    if (repeats && name !== lists[0].name) {
      throw new FormatError(`${name} is given twice. Paste one column of a table at a time.`, {line});
    }
    if (repeats || stages.length === 0) stages.push({a: [], b: []});
    stages[stages.length - 1][letter][index] = values[0];
  }
  const [{a, b}] = stages;
  if (!a[0] && !b[0]) throw new FormatError("There is neither a0 nor b0.");
  const read = (forward: "a" | "b", back: "a" | "b", from: number): Stage[] =>
    stages.map((stage) => ({forward: dense(stage[forward], forward, 0), back: dense(stage[back], back, from)}));
  if (!b[0])
    return eitherSign("a feeds forward", read("a", "b", 1), gains, "Smith", "Lozovsky").slice(0, b.length ? 2 : 1);
  if (!a[0]) return eitherSign("b feeds forward", read("b", "a", 1), gains, "CMSIS-DSP", "SciPy's signs");
  const usual = recursion("b is the numerator and a the denominator (SciPy, MATLAB)", read("b", "a", 0), gains);
  if (b[0].re !== 1 || a[0].re === 1) return [usual];
  return [recursion("a is the numerator and b the denominator", read("a", "b", 0), gains), usual];
}

function dense(values: Printed[], letter: string, from: number): Printed[] {
  const missing = values.findIndex((value, index) => index >= from && !value);
  if (missing >= 0)
    throw new FormatError(`${letter}${missing} is missing. If it is zero, write ${letter}${missing} = 0.`);
  return values.slice(from);
}
