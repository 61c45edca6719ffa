import type {Job, Outcome, Sandbox} from "./job.js";
import {longestRun, ranTooLong} from "./job.js";

/** The sandbox for a page. It loads on first use, and runs one job at a time off the main thread. */
export function workerSandbox(): Sandbox {
  let worker: Worker | undefined;
  let queue: Promise<unknown> = Promise.resolve();

  function send(job: Job): Promise<Outcome> {
    return new Promise((resolve, reject) => {
      let timer: ReturnType<typeof setTimeout> | undefined;
      const discard = (): void => {
        clearTimeout(timer);
        worker?.terminate();
        worker = undefined;
      };
      worker ??= new Worker(import.meta.resolve("/grading/sandbox/sandbox.worker.js"), {type: "module"});
      worker.onmessage = ({data}: MessageEvent<Outcome | "started">) => {
        clearTimeout(timer);
        if (data !== "started") return resolve(data);
        timer = setTimeout(() => {
          discard();
          resolve(ranTooLong);
        }, longestRun);
      };
      worker.onerror = (event) => {
        event.preventDefault();
        discard();
        reject(new Error("The sandbox did not load."));
      };
      worker.postMessage(job);
    });
  }

  return (job) => {
    const outcome = queue.then(() => send(job));
    queue = outcome.catch(() => {});
    return outcome;
  };
}
