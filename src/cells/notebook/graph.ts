import {Runtime} from "@observablehq/runtime";
import type {Variable} from "@observablehq/runtime";
import {CellStopped, InputsLost} from "../cell-error.js";
import type {CellObserver} from "../code-cell.js";
import type {CompiledCell} from "../compile.js";
import type {Compile} from "../sandbox/compiler.js";
import type {RunResult} from "../sandbox/protocol.js";
import type {Sandbox} from "../sandbox/sandbox.js";
import type {SliderPosition} from "../values/slider.js";
import {explain, RunFailed} from "./graph-errors.js";

export interface Graph {
  /** Runs a cell, and then every cell that depends on it. A cell that is stopped stays so until defined again. */
  define(id: string, source: string, positions: SliderPosition[], observer: CellObserver): void;
  remove(id: string): void;
  /** Resolves when no cell is waiting or running. */
  settled(): Promise<void>;
  /** The id of the cell that is running. */
  running(): string | undefined;
  /** Stops the cell, if it is the one running. */
  stop(id: string): void;
  /** Every name that a cell declares. */
  names(): string[];
  close(): void;
}

// Quotation marks keep a reader's names apart from the runtime's own, such as `visibility`.
const quoted = (name: string): string => `“${name}”`;

/**
 * Observable's runtime decides here what runs when. The values stay in the sandbox: a variable holds only the id of
 * the cell that declares it, and a name that no cell declares is left to the sandbox's globals.
 */
export function createGraph(sandbox: Sandbox, compile: Compile): Graph {
  const runtime = new Runtime({}, () => undefined);
  const module = runtime.module();
  const cells = new Map<string, {declares: string[]; variables: Variable[]}>();
  // Every cell depends on this variable, so defining it again refills a sandbox that was thrown away.
  const engine = module.variable();
  const restart = (): unknown => engine.define("engine", [], () => null);
  restart();

  const unfinished = new Set<string>();
  const waiters: (() => void)[] = [];
  function done(id?: string): void {
    if (id) unfinished.delete(id);
    if (unfinished.size === 0) waiters.splice(0).forEach((resolve) => resolve());
  }

  function undefine(id: string): void {
    cells.get(id)?.variables.forEach((variable) => variable.delete());
    cells.delete(id);
  }

  // Cells that are asked for together enter the graph together; otherwise the first would run without the last.
  const arriving = new Map<string, {enter?: () => void}>();
  function admit(): void {
    if (![...arriving.values()].every(({enter}) => enter)) return;
    arriving.forEach(({enter}) => enter!());
    arriving.clear();
  }

  async function define(
    id: string,
    source: string,
    positions: SliderPosition[],
    observer: CellObserver
  ): Promise<void> {
    const arrival: {enter?: () => void} = {};
    arriving.set(id, arrival);
    unfinished.add(id);
    observer.waiting();
    arrival.enter = await compile(source).then(
      (compiled) => () => enter(id, compiled, positions, observer),
      // A cell that does not parse keeps its names, so that the cells which use them can point at it.
      (fault) => () =>
        enter(id, {declares: cells.get(id)?.declares ?? [], references: [], body: ""}, [], observer, fault)
    );
    admit();
  }

  function enter(
    id: string,
    compiled: CompiledCell,
    positions: SliderPosition[],
    observer: CellObserver,
    fault?: unknown
  ): void {
    const {declares, references, body} = compiled;

    async function run(_engine: null, ...owners: (string | undefined)[]): Promise<RunResult> {
      if (fault) throw fault;
      const inputs = references.flatMap((name, i): [string, string][] => (owners[i] ? [[name, owners[i]]] : []));
      const result = await sandbox.run({id, body, declares, inputs, positions}, observer.running).catch((error) => {
        if (!(error instanceof CellStopped)) throw error;
        restart();
        throw (fault = error);
      });
      if (result.error) throw new RunFailed(result);
      return result;
    }

    undefine(id);
    const cell = {declares, variables: [] as Variable[]};
    const finish = (result: RunResult): void => {
      if (cells.get(id) !== cell || arriving.has(id)) return;
      observer.finished(result);
      done(id);
    };
    const pending = (): void => {
      if (cells.get(id) !== cell) return;
      unfinished.add(id);
      observer.waiting();
    };
    const main = module.variable({
      pending,
      fulfilled: (result: RunResult) => finish(result),
      rejected: (error) => error instanceof InputsLost || finish(explain(error))
    });
    cell.variables = [
      main.define(id, ["engine", ...references.map(quoted)], run),
      ...declares.map((name) => module.variable().define(quoted(name), [id], () => id))
    ];
    cells.set(id, cell);
  }

  return {
    define,
    remove(id) {
      arriving.delete(id);
      undefine(id);
      admit();
      done(id);
    },
    settled: () => new Promise((resolve) => (waiters.push(resolve), done())),
    running: sandbox.running,
    stop: (id) => sandbox.running() === id && sandbox.stop(),
    names: () => [...cells.values()].flatMap(({declares}) => declares),
    close() {
      arriving.clear();
      cells.clear();
      runtime.dispose();
      sandbox.close();
    }
  };
}
