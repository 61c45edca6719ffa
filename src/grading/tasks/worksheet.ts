import type {Figure} from "../figure.js";
import type {Sandbox} from "../sandbox/job.js";
import type {Task} from "../task.js";
import {asTyped} from "../typed.js";

function show(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(show).join(", ")}]`;
  if (typeof value === "string") return value;
  const {re, im} = Object(value);
  if (typeof re === "number" && typeof im === "number") return asTyped({re, im});
  return typeof value === "number" ? asTyped(value) : JSON.stringify(value);
}

/** Runs a worksheet and lists the value of each name declared at the start of a line. */
async function evaluate(sandbox: Sandbox, source: string, setup: string): Promise<Figure> {
  const names = [...source.matchAll(/^(?:const|let|var)\s+([\p{L}_$][\p{L}\p{Nd}_$]*)/gmu)].map(([, name]) => name);
  if (!names.length) return {};
  const values = names.map((name) => `["undefined", "function"].includes(typeof ${name}) ? null : ${name}`);
  const outcome = await sandbox({source, setup, expression: `[${values.join()}]`, calculator: true});
  if ("failure" in outcome) return {note: outcome.failure};
  const results = Array.isArray(outcome.value) ? outcome.value : [];
  const lines = names.flatMap((name, index) => (results[index] == null ? [] : `${name} = ${show(results[index])}`));
  const usesCaret = source.replace(/\/\/.*/g, "").includes("^");
  return usesCaret ? {lines, note: "In JavaScript ^ is not a power. Write 2 ** 3 for 2³."} : {lines};
}

export interface WorksheetOptions {
  readonly id: string;
  readonly prompt: string;
  /** Earlier worksheets, whose names this one can use. */
  readonly continues?: readonly string[];
}

/** A place to calculate. It is saved and printed in the report as the student's working, and earns no points. */
export function worksheet({id, prompt, continues = []}: WorksheetOptions): Task {
  return {
    id,
    title: "Worksheet",
    prompt,
    weight: 0,
    fields: [{kind: "code", label: "Worksheet", starter: "// const name = expression\n"}],
    key: () => [""],
    figure: ({answers, sandbox}) =>
      evaluate(sandbox, answers[id]?.[0] ?? "", continues.map((other) => answers[other]?.[0]).join("\n;"))
  };
}
