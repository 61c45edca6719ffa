import type {Complex} from "../../dsp/index.js";

const maxDepth = 4;
const maxItems = 24;
const lineWidth = 80;

export function isComplex(value: unknown): value is Complex {
  if (typeof value !== "object" || value === null) return false;
  const {re, im} = value as Complex;
  return typeof re === "number" && typeof im === "number" && Object.keys(value).length === 2;
}

/** Any value as text that reads like the code for it, cut short where it is long, deep or circular. */
export function inspect(value: unknown, depth: number = maxDepth): string {
  if (typeof value === "string") return JSON.stringify(value.length > 500 ? `${value.slice(0, 500)}…` : value);
  if (typeof value === "function") return `function ${value.name}`.trim();
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof Error || value instanceof RegExp || value instanceof Date) return String(value);
  if (value instanceof Map) return `Map ${inspect([...value], depth)}`;
  if (value instanceof Set) return `Set ${inspect([...value], depth)}`;
  if (value instanceof Promise) return "Promise";
  if (Array.isArray(value) || ArrayBuffer.isView(value)) {
    const {length = 0} = value as unknown[];
    return list("[]", length, depth, (index) => inspect((value as unknown[])[index], depth - 1));
  }
  const entries = Object.entries(value);
  return list("{}", entries.length, depth, (index) => `${entries[index][0]}: ${inspect(entries[index][1], depth - 1)}`);
}

function list([open, close]: string, length: number, depth: number, item: (index: number) => string): string {
  if (depth <= 0 && length > 0) return `${open}…${close}`;
  const items = Array.from({length: Math.min(length, maxItems)}, (_, index) => item(index));
  if (length > maxItems) items.push(`… ${length - maxItems} more`);
  const line = items.join(", ");
  if (line.length <= lineWidth || items.every((text) => !/[:[]/.test(text))) return open + line + close;
  return `${open}\n${items.join(",\n").replace(/^/gm, "  ")}\n${close}`;
}
