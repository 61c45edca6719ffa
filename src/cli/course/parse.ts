import {dirname} from "node:path";
import type {BaseIssue} from "valibot";
import {isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, type Document} from "yaml";
import {UserError} from "../user-error.js";
import {checkCourse, courseVersion, type CourseFile} from "./schema.js";

type Key = string | number;

/** Parses and validates the text of `file`. The error has a line for each mistake: file, line, key, what is allowed. */
export function parseCourse(text: string, file: string): CourseFile {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, {schema: "failsafe", lineCounter, prettyErrors: false, logLevel: "error"});
  const at = (offset: number) => `${file}:${lineCounter.linePos(offset).line}`;

  const [fault] = document.errors;
  if (fault) {
    const line = text.split("\n")[lineCounter.linePos(fault.pos[0]).line - 1].trim();
    const hint = /: .*: /.test(line) ? " Put quotes around text that contains a colon." : "";
    throw new UserError(`${at(fault.pos[0])}: cannot read ${JSON.stringify(line)}. ${fault.message}.${hint}`);
  }

  const version = document.get("version");
  if (Number(version) > courseVersion) {
    throw new UserError(
      `${at(offsetOf(document, ["version"]))}: version is ${version}, but this release reads only version ` +
        `${courseVersion}. Install a newer unit-circle.`
    );
  }

  const result = checkCourse(contentsOf(document, file), dirname(file));
  if (result.success) return result.output;
  const mistakes = result.issues.map((issue) => {
    const keys = (issue.path ?? []).map(({key}) => key as Key);
    return {offset: offsetOf(document, keys), message: describe(issue, keys)};
  });
  mistakes.sort((a, b) => a.offset - b.offset);
  throw new UserError(mistakes.map(({offset, message}) => `${at(offset)}: ${message}`).join("\n"));
}

function contentsOf(document: Document, file: string): unknown {
  try {
    return withoutBlanks(document.toJS() ?? {});
  } catch (error) {
    throw new UserError(`${file}: ${(error as Error).message}. Put quotes around text that starts with *.`);
  }
}

/** A key with nothing after it is absent; one whose items are all commented out is an empty list. */
function withoutBlanks(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutBlanks);
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).flatMap(([key, entry]) =>
      entry !== "" ? [[key, withoutBlanks(entry)]] : ["chapters", "labs", "pages"].includes(key) ? [[key, []]] : []
    )
  );
}

function describe({type, expected, path, message}: BaseIssue<unknown>, keys: Key[]): string {
  const name = keys.map((key, i) => (typeof key === "number" ? `[${key + 1}]` : i ? `.${key}` : key)).join("");
  if (expected === "never") return `${name} is not a key here. Allowed: ${message}.`;
  if (message === "required")
    return `${name} is missing.${name === "version" ? ` Add "version: ${courseVersion}".` : ""}`;
  if (type === "check_items") return `${name} repeats an earlier item. Each must be ${message}.`;
  // As it was typed, not as far as it had been converted.
  const input = path?.at(-1)?.value;
  const value = input === "" || input == null ? "empty" : JSON.stringify(input).slice(0, 80);
  if (!name) return `the file must be lines of "key: value", with ${message}.`;
  return `${name} is ${value}, but must ${type === "strict_object" ? "have" : "be"} ${message}.`;
}

/** Where the last of `keys` is written, or else the nearest thing that would contain it. */
function offsetOf(document: Document, keys: Key[]): number {
  if (keys.length === 0) return 0;
  const [parentKeys, last] = [keys.slice(0, -1), keys.at(-1)];
  const parent = document.getIn(parentKeys, true);
  const node = isMap(parent)
    ? parent.items.find(({key}) => isScalar(key) && key.value === last)?.key
    : isSeq(parent) && parent.items[Number(last)];
  return isNode(node) && node.range ? node.range[0] : offsetOf(document, parentKeys);
}
