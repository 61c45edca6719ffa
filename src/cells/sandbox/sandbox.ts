import {InputsLost} from "../cell-error.js";
import type {RunRequest, RunResult} from "./protocol.js";
import {watchedWorker} from "./watched-worker.js";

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

/** Runs the reader's code in a worker, which is thrown away if the code takes too long or too much memory. */
export function createSandbox(): Sandbox {
  const worker = watchedWorker<RunRequest, RunResult>(
    import.meta.resolve("/cells/sandbox/machine.worker.js"),
    import.meta.resolve("/cells/sandbox/guest.worker.js")
  );
  return {
    run(request, onStart) {
      const losses = worker.losses();
      return worker.ask(request, () => {
        if (worker.losses() !== losses && request.inputs.length > 0) throw new InputsLost();
        onStart?.();
      });
    },
    running: () => worker.current()?.id,
    stop: worker.stop,
    close: worker.close
  };
}
