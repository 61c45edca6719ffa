import {CellError, CellStopped, InputsLost} from "../cell-error.js";
import {maxSeconds} from "../limits.js";
import type {Reply, RunRequest, RunResult} from "./protocol.js";

export interface Sandbox {
  /** Runs cells one at a time, in the order asked. Rejects with CellStopped if this one is cut short. */
  run(request: RunRequest, onStart?: () => void): Promise<RunResult>;
  /** The id of the cell that is running. */
  running(): string | undefined;
  /** Stops the cell that is running, if there is one. */
  stop(): void;
  /** Ends the worker. Nothing runs afterwards. */
  close(): void;
}

let files: Promise<{guest: string; workerUrl: string}> | undefined;

/** Both files are kept in memory, so that starting again after a stop needs no network. */
function loadFiles(): NonNullable<typeof files> {
  const read = async (url: string): Promise<string> => {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`status ${response.status}`);
    return response.text();
  };
  return (files ??= Promise.all([
    read(import.meta.resolve("/cells/sandbox/guest.worker.js")),
    read(import.meta.resolve("/cells/sandbox/machine.worker.js"))
  ]).then(([guest, worker]) => ({
    guest,
    workerUrl: URL.createObjectURL(new Blob([worker], {type: "text/javascript"}))
  })));
}

function ask(worker: Worker, message: string | RunRequest): Promise<Reply> {
  return new Promise((resolve) => {
    worker.onmessage = ({data}) => resolve(data);
    worker.onerror = ({message}) => resolve({fatal: message || "the worker failed"});
    worker.postMessage(message);
  });
}

async function startWorker(): Promise<Worker> {
  try {
    const {guest, workerUrl} = await loadFiles();
    const worker = new Worker(workerUrl, {type: "module"});
    const reply = await ask(worker, guest);
    if (!("fatal" in reply)) return worker;
    worker.terminate();
    throw new Error(reply.fatal);
  } catch (error) {
    files = undefined;
    throw new CellError(`The engine that runs cells did not load (${(error as Error).message}). Run the cell again.`);
  }
}

/** Runs the reader's code in a worker, which is thrown away if the code takes too long or too much memory. */
export function createSandbox(): Sandbox {
  let worker: Worker | undefined;
  let queue: Promise<unknown> = Promise.resolve();
  let interrupt: ((reason: string) => void) | undefined;
  let running: string | undefined;
  let closed = false;
  let discarded = 0;

  function discard(): void {
    worker?.terminate();
    worker = undefined;
    discarded++;
  }

  async function execute(request: RunRequest, onStart?: () => void): Promise<RunResult> {
    if (!closed) worker ??= await startWorker();
    if (closed || !worker) throw (discard(), new CellError("Closed."));
    running = request.id;
    onStart?.();
    const interrupted = new Promise<Reply>((resolve) => (interrupt = (fatal) => resolve({fatal})));
    const overdue = `Stopped after ${maxSeconds} seconds. Look for a loop that never ends, or give the cell less to do.`;
    const timer = setTimeout(() => interrupt?.(overdue), maxSeconds * 1000);
    const reply = await Promise.race([ask(worker, request), interrupted]);
    clearTimeout(timer);
    interrupt = running = undefined;
    if ("result" in reply) return reply.result;
    discard();
    throw new CellStopped("fatal" in reply ? reply.fatal : "Stopped.");
  }

  return {
    run(request, onStart) {
      const before = discarded;
      const result = queue.then(() => {
        if (discarded !== before && request.inputs.length > 0) throw new InputsLost();
        return execute(request, onStart);
      });
      queue = result.catch(() => {});
      return result;
    },
    running: () => running,
    stop: () => interrupt?.("Stopped at your request."),
    close() {
      closed = true;
      interrupt?.("Stopped.");
      discard();
    }
  };
}
