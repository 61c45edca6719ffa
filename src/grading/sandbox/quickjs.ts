import engine from "@jitl/quickjs-singlefile-browser-release-sync";
import type {QuickJSContext, QuickJSSyncVariant, QuickJSWASMModule} from "quickjs-emscripten-core";
import {newQuickJSWASMModuleFromVariant, newVariant} from "quickjs-emscripten-core";
import {findRoots} from "../../dsp/index.js";
import type {Job, Outcome} from "./job.js";
import {ranTooLong} from "./job.js";

/** QuickJS asks whether to go on once in 10 000 branches and calls, so this allows ten million. */
const mostPolls = 1000;
const memoryPages = {initial: 256, maximum: 512}; // of 64 kB: 32 MB in all
const stackBytes = 128 * 1024;
const longestResult = 1_000_000;
const highestDegree = 20;

/** A mark must not depend on the clock or on chance. */
const prelude = "delete globalThis.Date; delete Math.random; globalThis.console = {log() {}};";

const calculatorPrelude = `
  for (const name of Object.getOwnPropertyNames(Math)) globalThis[name] = Math[name];
  globalThis.roots = ((find) => (coefficients) => JSON.parse(find(JSON.stringify(coefficients))))(roots);`;

const outOfMemory: Outcome = {
  failure: "The code ran out of memory. Look for an array that grows without end.",
  atLimit: true
};

function addRoots(context: QuickJSContext): void {
  const find = context.newFunction("roots", (json) => {
    const list: unknown = JSON.parse(context.getString(json));
    if (!Array.isArray(list) || list.length > highestDegree + 1 || !list.every(Number.isFinite)) {
      throw new Error(`roots takes an array of up to ${highestDegree + 1} numbers, the highest power first`);
    }
    return context.newString(JSON.stringify(findRoots(list)));
  });
  context.setProp(context.global, "roots", find);
}

function describe(error: unknown): Outcome {
  const {name = "Error", message = String(error), stack = ""} = Object(error);
  // With no memory left, QuickJS cannot even build the error, or show it.
  if (error === null || error === "" || message === "out of memory") return outOfMemory;
  const line = /answer\.js:(\d+)/.exec(String(stack))?.[1];
  return {failure: `The code stopped${line ? ` at line ${line}` : ""}. ${name}: ${message}`.slice(0, 300)};
}

function run(quickJs: QuickJSWASMModule, {source, expression, setup = "", calculator}: Job): Outcome {
  let polls = 0;
  const runtime = quickJs.newRuntime({maxStackSizeBytes: stackBytes, interruptHandler: () => ++polls > mostPolls});
  const context = runtime.newContext();
  if (calculator) addRoots(context);
  context.evalCode(prelude + (calculator ? calculatorPrelude : ""));

  let result = context.evalCode(setup, "setup.js", {type: "global"});
  if (result.error) return {failure: "An earlier worksheet stops with an error. Mend that one first."};
  result = context.evalCode(source, "answer.js", {type: "global"});
  if (!result.error) result = context.evalCode(`JSON.stringify(${expression})`);
  if (polls > mostPolls) return ranTooLong;
  if (result.error) return describe(context.dump(result.error));
  const json = context.getString(result.value);
  return json.length > longestResult ? {failure: "The code’s result is too long."} : {value: JSON.parse(json)};
}

/**
 * Starts a JavaScript engine for one job, and returns the function that runs it. The engine is a new WebAssembly
 * instance with a memory of its own, thrown away afterwards: no job can leave anything for the next, and nothing
 * needs freeing. It has no files, network, timers or modules.
 */
export async function prepareJob(job: Job): Promise<() => Outcome> {
  const wasmMemory = new WebAssembly.Memory(memoryPages);
  const quickJs = await newQuickJSWASMModuleFromVariant(
    newVariant(engine as unknown as QuickJSSyncVariant, {wasmMemory})
  );
  return () => {
    try {
      return run(quickJs, job);
    } catch {
      return {failure: "The code could not be run: it is nested too deeply, or its result cannot be read."};
    }
  };
}
