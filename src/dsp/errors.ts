/** An argument that makes no sense. The message names the option, its value and what is allowed. */
export class ArgumentError extends RangeError {
  override name = "ArgumentError";
  /** The option or parameter at fault, so that a form can show the message beside its control. */
  readonly option: string;

  constructor(option: string, value: unknown, allowed: string) {
    super(`Invalid ${option}: ${describe(value)}. It must be ${allowed}.`);
    this.option = option;
  }
}

/** A sensible request whose answer double precision cannot hold. The message gives the reason. */
export class PrecisionError extends RangeError {
  override name = "PrecisionError";
}

function describe(value: unknown, depth = 0): string {
  if (typeof value === "string") return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  if (depth > 1) return "…";
  const join = (items: string[]) => (items.length > 6 ? [...items.slice(0, 6), "…"] : items).join(", ");
  if (Array.isArray(value) || ArrayBuffer.isView(value)) {
    const head: unknown[] = Array.prototype.slice.call(value, 0, 7);
    return `[${join(head.map((item) => describe(item, depth + 1)))}]`;
  }
  return `{${join(Object.entries(value).map(([key, item]) => `${key}: ${describe(item, depth + 1)}`))}}`;
}
