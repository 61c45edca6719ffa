import {mean} from "d3";
import {parseNumber} from "../../figures/typed-number.js";
import type {Answer, Field, Task, TaskOptions} from "../task.js";
import {taskBasics} from "../task.js";
import {ifPossible} from "../typed.js";

export interface Requirement {
  readonly met: boolean;
  /** What was measured against what was asked. */
  readonly finding: string;
  /** Earns nothing itself, but nothing is earned without it: an unstable or idle filter passes the rest too easily. */
  readonly essential?: boolean;
}

export interface DesignOptions extends TaskOptions {
  readonly fields: readonly Field[];
  /** One design that meets every requirement. */
  readonly example: () => Answer;
  /** Builds the student's design and measures it. Where it cannot be built, returns a sentence that says why. */
  readonly measure: (answer: Answer) => readonly Requirement[] | string;
}

function isReadable(field: Field, text: string): boolean {
  if (field.kind === "number") return parseNumber(text) !== undefined || Boolean(field.optional && !text.trim());
  return "options" in field ? field.options.some(({id}) => id === text) : text.trim() !== "";
}

/** Why an answer cannot be measured yet, if any of its fields is empty or unreadable. */
export function missingFields(fields: readonly Field[], answer: Answer = []): string | undefined {
  const missing = fields.filter((field, index) => !isReadable(field, answer[index] ?? ""));
  return missing.length ? `Still to be filled in: ${missing.map(({label}) => label).join(", ")}.` : undefined;
}

/** An open problem, such as placing poles and zeros. Any answer that meets the requirements is right. */
export function design(options: DesignOptions): Task {
  return {
    ...taskBasics(options),
    fields: options.fields,
    key: options.example,
    check(answer) {
      const results =
        missingFields(options.fields, answer) ??
        ifPossible(() => options.measure(answer)) ??
        "These numbers make no filter.";
      if (typeof results === "string") return {credit: 0, reasons: [results]};
      const disqualified = results.some(({met, essential}) => essential && !met);
      return {
        credit: disqualified ? 0 : (mean(results, ({met, essential}) => (essential ? undefined : Number(met))) ?? 1),
        reasons: results.map(
          ({met, essential, finding}) =>
            `${met ? "Met" : essential ? "Not met, and needed for any credit" : "Not met"}: ${finding}`
        )
      };
    }
  };
}
