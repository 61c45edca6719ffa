import {backgroundJob} from "../figures/job.js";

export interface Runner<Request> {
  /** Gives up the run before it. Does nothing, and returns false, if that was for the very same request. */
  start(request: Request): boolean;
  /** Stops the worker at once, even in the middle of a step, and frees its memory. */
  cancel(): void;
}

interface Listeners<Result> {
  progress(fraction: number): void;
  done(result: Result): void;
  failed(message: string): void;
}

/** A background job whose worker yields `undefined` until it has its result. */
export function runner<Request, Result>(createWorker: () => Worker, on: Listeners<Result>): Runner<Request> {
  let worker: Worker | undefined;
  const createJob = () => backgroundJob<Request, Result | undefined>(() => (worker = createWorker()), undefined);
  let job = createJob();
  let run: ReturnType<typeof job> | undefined;
  let underWay: string | undefined;

  async function watch(own: NonNullable<typeof run>): Promise<void> {
    try {
      for await (const {progress, value} of own) {
        if (own !== run) return;
        on.progress(progress);
        if (progress === 1 && value) on.done(value);
      }
    } catch (error) {
      underWay = undefined;
      on.progress(1);
      on.failed(error instanceof Error ? error.message : String(error));
    }
  }

  return {
    start(request) {
      const text = JSON.stringify(request);
      if (text === underWay) return false;
      underWay = text;
      void run?.return?.();
      on.progress(0);
      void watch((run = job(request)));
      return true;
    },
    cancel() {
      void run?.return?.();
      worker?.terminate();
      [job, run, underWay] = [createJob(), undefined, undefined];
      on.progress(1);
    }
  };
}
