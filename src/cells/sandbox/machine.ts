import variant from "@jitl/quickjs-singlefile-browser-release-sync";
import {newQuickJSWASMModuleFromVariant, newVariant, Scope} from "quickjs-emscripten-core";
import type {QuickJSSyncVariant} from "quickjs-emscripten-core";
import {maxMegabytes} from "../limits.js";
import {failure, readResult} from "./protocol.js";
import type {RunRequest, RunResult} from "./protocol.js";
import type {Reply} from "./watched-worker.js";

const pagesPerMegabyte = 16;
const maxResultLength = 8_000_000;
/** In bytes: small enough that QuickJS meets its own limit before the browser's. */
const stackSize = 160_000;

const outOfMemory = `Stopped: the cell asked for more memory than the ${maxMegabytes} MB allowed.`;
const memoryError = /^(InternalError: (out of memory|string too long)|RangeError: invalid array buffer length)/;

/**
 * A JavaScript engine of its own for the reader's code, with `guest` loaded. It is given no function of the host, so
 * it has no way to storage or the network, and its whole heap is one WebAssembly memory of fixed greatest size.
 */
export async function createMachine(guest: string): Promise<(request: RunRequest) => Reply<RunResult>> {
  const wasmMemory = new WebAssembly.Memory({initial: 16 * pagesPerMegabyte, maximum: maxMegabytes * pagesPerMegabyte});
  const engine = await newQuickJSWASMModuleFromVariant(
    newVariant(variant as unknown as QuickJSSyncVariant, {wasmMemory})
  );
  const runtime = engine.newRuntime({maxStackSizeBytes: stackSize});
  const context = runtime.newContext();
  context.unwrapResult(context.evalCode(guest, "unit-circle", {type: "module"})).dispose();
  const run = context.getProp(context.global, "$run");

  function execute(request: RunRequest, scope: Scope): RunResult {
    const cell = context.evalCode(wrap(request), `cell-${request.id}`, {type: "global", strict: true});
    if (cell.error) {
      const {name, message, lineNumber} = context.dump(scope.manage(cell.error));
      return failure(`${name}: ${message}`, lineNumber);
    }
    const values = [cell.value, context.newString(JSON.stringify(request))].map((handle) => scope.manage(handle));
    const promise = scope.manage(context.unwrapResult(context.callFunction(run, context.undefined, values)));
    runtime.executePendingJobs().unwrap();
    const state = context.getPromiseState(promise);
    if (state.type === "pending") return failure("The cell awaits a promise that nothing will ever settle.");
    const json = context.getString(scope.manage(context.unwrapResult(state)));
    return json.length > maxResultLength ? failure("The cell's result is too large to show.") : readResult(json);
  }

  return (request) => {
    // With no room left, QuickJS cannot even build the error that would say so.
    const isFull = (): boolean => wasmMemory.buffer.byteLength > 0.85 * maxMegabytes * 2 ** 20;
    try {
      const result = Scope.withScope((scope) => execute(request, scope));
      const exhausted = result.error && (memoryError.test(result.error.message) || isFull());
      return exhausted ? {fatal: outOfMemory} : {result};
    } catch (error) {
      return {fatal: isFull() ? outOfMemory : `Stopped: the cell broke the engine that ran it (${error}).`};
    }
  };
}

/** The cell as a function. Its inputs are constants, and its first line stays line 1. */
function wrap({body, inputs, declares}: RunRequest): string {
  const constants = `const [${inputs.map(([name]) => name)}] = $inputs;`;
  return `(async ($library, ...$inputs) => {let $value; ${constants}${body}\n;return [$value, {${declares}}];})`;
}
