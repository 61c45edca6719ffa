import {CellError} from "../cell-error.js";
import type {CompiledCell} from "../compile.js";
import {watchedWorker} from "./watched-worker.js";

export type Compile = (source: string) => Promise<CompiledCell>;
export type Compilation = CompiledCell | {message: string; line?: number};

const worker = watchedWorker<string, Compilation>(import.meta.resolve("/cells/sandbox/compiler.worker.js"));

/** `compileCell` off the main thread: parsing TypeScript backtracks, and two hundred characters can keep it busy for hours. */
export const compileInWorker: Compile = async (source) => {
  const compilation = await worker.ask(source);
  if ("message" in compilation) throw new CellError(compilation.message, compilation.line);
  return compilation;
};
