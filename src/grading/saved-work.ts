import * as v from "valibot";
import type {Answers} from "./task.js";
import {longestField} from "./task.js";

/** A student's work on one lab: what the browser saves, and the heart of a report. */
export interface SavedWork {
  readonly course: string;
  readonly lab: string;
  readonly student: string;
  readonly name: string;
  /** The number that the student chose. A course with personal variants ignores it. */
  readonly variant: number;
  readonly answers: Answers;
  /** ISO 8601, by the student's own clock. */
  readonly savedAt: string;
}

export const formatVersion = 1;

export const longestName = 200;

/** Saved work or a report that cannot be used. The message says why, for the person who holds it. */
export class UnreadableWork extends Error {
  constructor(
    message: string,
    readonly isNewer = false
  ) {
    super(message);
  }
}

const shortText = v.pipe(v.string(), v.maxLength(longestName));

export const savedWorkEntries = {
  course: shortText,
  lab: shortText,
  student: shortText,
  name: shortText,
  variant: v.pipe(v.number(), v.integer(), v.minValue(1)),
  answers: v.record(shortText, v.pipe(v.array(v.pipe(v.string(), v.maxLength(longestField))), v.maxLength(100))),
  savedAt: v.pipe(
    v.string(),
    v.isoTimestamp(),
    v.check((text) => !Number.isNaN(Date.parse(text)), "Invalid date")
  )
};

/** Reads the JSON of a versioned format. `what` names it in messages: "report". */
export function parseVersioned<T>(json: string, what: string, schema: v.GenericSchema<unknown, T>): T {
  let data;
  try {
    data = Object(JSON.parse(json));
  } catch {
    throw new UnreadableWork(`The ${what} is damaged: its data is not valid JSON.`);
  }
  if (data.format === `unit-circle-${what}` && Number.isInteger(data.version) && data.version > formatVersion) {
    const message = `The ${what} has format version ${data.version}, and this release reads up to ${formatVersion}. Use a newer Unit Circle.`;
    throw new UnreadableWork(message, true);
  }
  if (data.format !== `unit-circle-${what}` || data.version !== formatVersion) {
    throw new UnreadableWork(`The ${what} is damaged: its data does not name a known format and version.`);
  }
  const result = v.safeParse(schema, data, {abortEarly: true});
  if (result.success) return result.output;
  const [issue] = result.issues;
  throw new UnreadableWork(
    `The ${what} is damaged at ${v.getDotPath(issue)?.slice(0, 80)}. ${issue.message.slice(0, 120)}.`
  );
}

export function readProgress(json: string): SavedWork {
  return parseVersioned(json, "progress", v.object(savedWorkEntries));
}

export function writeProgress(work: SavedWork): string {
  return JSON.stringify({format: "unit-circle-progress", version: formatVersion, ...work});
}
