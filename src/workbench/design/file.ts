import * as v from "valibot";
import {FormatError} from "../../formats/format-error.js";
import {designSchema} from "./design.js";
import type {Workspace} from "./design.js";

const format = "unit-circle-design";
const version = 1;
const linkPrefix = "#design=";

export const largestDesignFile = 200_000;

const workspaceSchema = v.object({design: designSchema, pinned: v.optional(designSchema)});

export function writeDesignFile(workspace: Workspace): string {
  return `${JSON.stringify({format, version, ...workspace}, null, 2)}\n`;
}

export function readDesignFile(text: string): Workspace {
  const content = parse(text, "The file is not a saved design: it is not whole JSON.");
  if (content?.format !== format) {
    throw new FormatError("The file is not a saved design. To bring in coefficients, use “Paste coefficients”.");
  }
  return check(content);
}

/** The part of an address from "#" on. A browser never sends it to the server. */
export function writeLink(workspace: Workspace): string {
  const base64 = btoa(JSON.stringify({version, ...workspace}));
  return linkPrefix + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Undefined if the address holds no design. */
export function readLink(hash: string): Workspace | undefined {
  if (!hash.startsWith(linkPrefix)) return undefined;
  const damaged = "The design in this address is damaged. Was the link cut short?";
  const base64 = /^[\w-]*/.exec(hash.slice(linkPrefix.length))![0].replaceAll("-", "+").replaceAll("_", "/");
  if (base64.length % 4 === 1) throw new FormatError(damaged);
  return check(parse(atob(base64), damaged));
}

function parse(text: string, complaint: string): Record<string, unknown> | null {
  if (text.length > largestDesignFile) throw new FormatError("This is too long to be a design.");
  try {
    return JSON.parse(text);
  } catch {
    throw new FormatError(complaint);
  }
}

function check(content: Record<string, unknown> | null): Workspace {
  const stated = content?.version;
  if (typeof stated === "number" && stated > version) {
    throw new FormatError(`This design was saved by a newer release, in version ${stated} of the format.`);
  }
  if (stated !== version) throw new FormatError("The design is damaged: it does not give its version.");
  const {success, output, issues} = v.safeParse(workspaceSchema, content, {abortEarly: true});
  if (success) return output;
  throw new FormatError(`The design is damaged at ${v.getDotPath(issues[0])}: ${issues[0].message.slice(0, 160)}.`);
}
