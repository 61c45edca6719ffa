import * as v from "valibot";
import type {SliderPosition} from "../values/slider.js";

export interface Cell {
  /** Letters, digits, - and _, as Jupyter asks. */
  id: string;
  kind: "code" | "markdown";
  source: string;
  sliders: SliderPosition[];
}

export interface Notebook {
  title: string;
  cells: Cell[];
}

/** A file or a saved notebook that cannot be opened. The message says why, for the reader. */
export class NotebookError extends Error {}

/** Of both the saved form and the .ipynb metadata. */
export const formatVersion = 1;

export const cellIdSchema = v.pipe(v.string(), v.regex(/^[\w-]{1,64}$/));
export const slidersSchema = v.array(v.object({label: v.string(), initial: v.number(), value: v.number()}));

/** Later ids sort after earlier ones. */
export function newId(): string {
  return `${Date.now().toString(36)}-${crypto.getRandomValues(new Uint32Array(1))[0].toString(36)}`;
}

export function newCell(kind: Cell["kind"], source: string = ""): Cell {
  return {id: newId(), kind, source, sliders: []};
}

export function checkVersion(version: unknown): void {
  if (typeof version === "number" && version > formatVersion) {
    throw new NotebookError(
      `It was saved by a newer Unit Circle (format ${version}; this one reads format ${formatVersion}).`
    );
  }
}

/** Checks `data` against a schema, and names the first field at fault. */
export function checked<Schema extends v.GenericSchema>(schema: Schema, data: unknown): v.InferOutput<Schema> {
  const parsed = v.safeParse(schema, data, {abortEarly: true});
  if (parsed.success) return parsed.output;
  throw new NotebookError(`It is damaged: “${v.getDotPath(parsed.issues[0]) ?? "all of it"}” is missing or wrong.`);
}
