// This file runs inside QuickJS, not as a Worker: its name has the build bundle it whole, and the page reads its text.
import {summarize} from "../values/describe.js";
import {inspect} from "../values/inspect.js";
import {beginRun, display, print} from "./current-run.js";
import * as library from "./library.js";
import type {RunRequest, RunResult} from "./protocol.js";

type Scope = Record<string, unknown>;
type Cell = (library: Scope, ...inputs: unknown[]) => Promise<[value: unknown, declared: Scope]>;

const {parse, stringify} = JSON;
const scopes = new Map<string, Scope>();

async function run(cell: Cell, requestJson: string): Promise<string> {
  const {id, inputs, positions}: RunRequest = parse(requestJson);
  const result = beginRun(positions);
  scopes.delete(id);
  try {
    const [value, declared] = await cell(library, ...inputs.map(([name, owner]) => scopes.get(owner)?.[name]));
    scopes.set(id, declared);
    if (value !== undefined) display(value);
    else if (result.outputs.length + result.sliders.length === 0) listDeclared(declared);
  } catch (error) {
    result.error = explain(error, id);
  }
  return stringify(result);
}

function listDeclared(declared: Scope): void {
  for (const [name, value] of Object.entries(declared)) print(`${name} = ${summarize(value)}`);
}

/** The line is that of the innermost call made by this cell, even when the error arose in the design module. */
function explain(error: unknown, id: string): RunResult["error"] {
  if (!(error instanceof Error)) return {message: `The cell threw ${inspect(error)}`};
  const line = parseInt(String(error.stack).split(`cell-${id}:`)[1]);
  return {message: `${error.name}: ${error.message}`, line: line || undefined};
}

const console = {log: print, info: print, warn: print, error: print, debug: print, table: display};
Object.assign(globalThis, library, {console, $run: run});
