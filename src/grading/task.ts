import type {Figure} from "./figure.js";
import type {Sandbox} from "./sandbox/job.js";
import {ifPossible} from "./typed.js";

/** What a student entered for one task: the text of each field, as typed. */
export type Answer = readonly string[];

/** A student's answers by task id. */
export type Answers = Readonly<Record<string, Answer | undefined>>;

export interface Option {
  /** Stored in reports, so it must not change when the wording or the order does. */
  readonly id: string;
  readonly text: string;
}

export type Field =
  | {readonly kind: "number"; readonly label: string; readonly unit?: string; readonly optional?: boolean}
  | {readonly kind: "complex"; readonly label: string}
  | {readonly kind: "choice" | "menu"; readonly label: string; readonly options: readonly Option[]}
  | {readonly kind: "text"; readonly label: string}
  | {readonly kind: "code"; readonly label: string; readonly starter: string};

export interface Verdict {
  /** The share of the task's points, from 0 to 1. */
  readonly credit: number;
  /** Why, in sentences that do not give the answer away. */
  readonly reasons: readonly string[];
}

/** What a check or a figure may know besides the task's own answer. */
export interface Work {
  readonly answers: Answers;
  readonly sandbox: Sandbox;
}

export interface CheckContext extends Work {
  /** The credit that an earlier task earned, and its title. */
  earlier(id: string): {readonly credit: number; readonly title: string};
}

/** What every kind of task is given by its author. */
export interface TaskOptions {
  /** Names the answer in saved work and the column in the grades, so it must never change. */
  readonly id: string;
  readonly title: string;
  /** Plain text. */
  readonly prompt: string;
  /** The task's size beside the others of its lab. Default 1. */
  readonly weight?: number;
  /** Plots to show under the task, drawn from the student's own answers. */
  readonly figure?: (work: Work) => Figure | Promise<Figure>;
}

export interface Task extends TaskOptions {
  readonly weight: number;
  readonly fields: readonly Field[];
  /** An answer that earns full credit; for a task marked by hand, what to look for. */
  key(): Answer;
  /** Missing where a person marks the task, or nobody does. */
  readonly check?: (answer: Answer, context: CheckContext) => Verdict | Promise<Verdict>;
}

/** The most characters that a field holds, on the page and in a report. */
export const longestField = 20_000;

export function isBlank(answer: Answer | undefined): boolean {
  return !answer?.some((text) => text.trim());
}

const noFilter =
  "These numbers make no filter that can be drawn. Check their sizes and their order, and that complex roots come in conjugate pairs.";

/** The part of a task that all kinds share. */
export function taskBasics({id, title, prompt, weight = 1, figure}: TaskOptions): TaskOptions & {weight: number} {
  const guarded = async (work: Work): Promise<Figure> => (await ifPossible(() => figure!(work))) ?? {note: noFilter};
  return {id, title, prompt, weight, figure: figure && guarded};
}
