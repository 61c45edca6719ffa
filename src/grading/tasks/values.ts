import {groups, least, mean, sum} from "d3";
import {complex} from "../../dsp/index.js";
import type {Complex} from "../../dsp/index.js";
import {parseComplex, parseNumber} from "../../figures/typed-number.js";
import type {Answer, Answers, CheckContext, Field, Task, TaskOptions, Verdict} from "../task.js";
import {taskBasics} from "../task.js";
import {asTyped, ifPossible} from "../typed.js";
import type {Diagnosis, Tolerance} from "./diagnose.js";
import {diagnose, halfCredit} from "./diagnose.js";

/** A likely mistake. Compute `values` by making it, so that it is recognized in every variant. */
export interface Mistake<T> {
  readonly reason: string;
  readonly values: readonly T[];
  /** Default 0.5. */
  readonly credit?: number;
}

/** What this task comes to from the student's own answers to earlier ones. It may throw if they make no filter. */
export interface Sequel<T> {
  readonly from: readonly string[];
  readonly values: (answers: Answers) => readonly T[] | undefined;
}

interface ValuesOptions<T> extends TaskOptions {
  readonly key: readonly T[];
  /** One for all the fields, or one for each. */
  readonly tolerance: Tolerance | Tolerance[];
  /** Other answers that are just as right. */
  readonly accepts?: readonly (readonly T[])[];
  readonly mistakes?: readonly Mistake<T>[];
  /** Full credit if the earlier answers are right, half if they are not: a slip is paid for in full only once. */
  readonly follows?: readonly Sequel<T>[];
  /** What to say of a value that nothing explains. */
  readonly hint: string;
}

export interface NumbersOptions extends ValuesOptions<number> {
  /** One field to a label; a unit follows a comma: "Lower edge, Hz". */
  readonly labels: readonly string[];
  /** A last test of values that are each right. It returns a reason to withhold half the credit, or nothing. */
  readonly objection?: (values: number[]) => string | undefined;
}

export interface RootsOptions extends ValuesOptions<Complex> {
  /** "Pole" labels the fields "Pole 1", "Pole 2", … */
  readonly label: string;
}

interface Candidate {
  readonly values: readonly Complex[];
  readonly credit: number;
  readonly reason?: string;
}

const asComplex = (value: number | Complex): Complex => (typeof value === "number" ? {re: value, im: 0} : value);

function candidates<T extends number | Complex>(options: ValuesOptions<T>, context: CheckContext): Candidate[] {
  const sequels = (options.follows ?? []).map(({from, values}) => {
    const faulty = from.map(context.earlier).find(({credit}) => credit < 1);
    const reason = faulty && `This follows from your answer to “${faulty.title}”, which is not right yet.`;
    return {values: ifPossible(() => values(context.answers)) ?? [], credit: faulty ? halfCredit : 1, reason};
  });
  return [
    ...[options.key, ...(options.accepts ?? [])].map((values) => ({values, credit: 1})),
    ...(options.mistakes ?? []).map((mistake) => ({credit: halfCredit, ...mistake})),
    ...sequels
  ]
    .filter(({values}) => values.length === options.key.length)
    .map((candidate) => ({...candidate, values: candidate.values.map(asComplex)}));
}

/** Reorders `values` so that each stands at the place of the typed root nearest to it, the closest pairs first. */
function alignTo(typed: readonly (Complex | undefined)[], values: readonly Complex[]): Complex[] {
  const aligned: Complex[] = [];
  let pairs = typed.flatMap((root, place) =>
    values.map((value, index) => ({place, index, gap: root ? complex.distance(root, value) : NaN}))
  );
  while (pairs.length) {
    const nearest = least(pairs, ({gap}) => gap) ?? pairs[0];
    aligned[nearest.place] = values[nearest.index];
    pairs = pairs.filter(({place, index}) => place !== nearest.place && index !== nearest.index);
  }
  return aligned;
}

function checkValues(
  {tolerance, hint}: Pick<ValuesOptions<unknown>, "tolerance" | "hint">,
  fields: readonly Field[],
  answer: Answer,
  typed: readonly (Complex | undefined)[],
  all: readonly Candidate[]
): Verdict {
  const found = fields.map(({kind, label}, index): Diagnosis & {label: string} => {
    const value = typed[index];
    const example = kind === "complex" ? "0.5 − 0.25j" : "0.5, 0,5 or 5e-1";
    if (!answer[index].trim()) return {label, credit: 0, reason: "Not filled in."};
    if (!value) return {label, credit: 0, reason: `This cannot be read as a number. Write it like ${example}.`};
    const suspects = all.map(({values, credit, reason}) => ({value: values[index], credit, reason}));
    const {credit, reason = credit < 1 ? hint : undefined} = diagnose(
      value,
      suspects,
      Array.isArray(tolerance) ? tolerance[index] : tolerance
    );
    return {label, credit, reason};
  });

  // A zero in its right place earns nothing by itself, or a row of zeros would.
  const counted = found.filter(({credit}, index) => credit < 1 || complex.abs(all[0].values[index]) > 0);
  const reasons = groups(found, ({reason}) => reason).flatMap(([reason, alike]) => {
    if (!reason) return [];
    return alike.length === fields.length ? reason : `${alike.map(({label}) => label).join(", ")}: ${reason}`;
  });
  const allRight = sum(found, ({credit}) => credit) === found.length;
  return {credit: allRight ? 1 : (mean(counted, ({credit}) => credit) ?? 0), reasons};
}

/** One or more real numbers, each in its own field. Each field earns its share of the credit. */
export function numbers(options: NumbersOptions): Task {
  const fields = options.labels.map((text): Field => {
    const [label, unit] = text.split(/, (?=[^,]*$)/);
    return {kind: "number", label, unit};
  });
  return {
    ...taskBasics(options),
    fields,
    key: () => options.key.map((value) => asTyped(value)),
    check(answer, context) {
      const values = answer.map((text) => parseNumber(text));
      const typed = values.map((value) => (value === undefined ? undefined : asComplex(value)));
      const verdict = checkValues(options, fields, answer, typed, candidates(options, context));
      const objection = verdict.credit === 1 && options.objection?.(values as number[]);
      return objection ? {credit: halfCredit, reasons: [objection]} : verdict;
    }
  };
}

/** Complex numbers in any order. A repeated root must be entered as often as it occurs. */
export function roots(options: RootsOptions): Task {
  const fields = options.key.map((_, index): Field => ({kind: "complex", label: `${options.label} ${index + 1}`}));
  return {
    ...taskBasics(options),
    fields,
    key: () => options.key.map((value) => asTyped(value)),
    check(answer, context) {
      const typed = answer.map((text) => parseComplex(text));
      const all = candidates(options, context).map((one) => ({...one, values: alignTo(typed, one.values)}));
      return checkValues(options, fields, answer, typed, all);
    }
  };
}
