import type {ReadOptions} from "./signal.js";

/** Input that cannot be read, or not in just one way. */
export class FormatError extends Error {
  override readonly name = "FormatError";
  /** The message without the name of the option, for a page that shows a control instead. */
  readonly reason: string;
  /** The line at fault, counted from 1. */
  readonly line?: number;
  /** The option of `readSignal` that would settle the matter. */
  readonly option?: keyof ReadOptions;

  constructor(cause: string, {line, option}: {line?: number; option?: keyof ReadOptions} = {}) {
    const reason = line === undefined ? cause : `Line ${line}: ${cause}`;
    super(option ? `${reason} (Option: ${option}.)` : reason);
    this.reason = reason;
    this.line = line;
    this.option = option;
  }
}

/** A piece of the input, short enough for a message. */
export function quote(text: string): string {
  return `“${text.length > 40 ? `${text.slice(0, 39)}…` : text}”`;
}

/** A measured number, short enough for a message. */
export function brief(value: number): string {
  return String(Number(value.toPrecision(6)));
}
