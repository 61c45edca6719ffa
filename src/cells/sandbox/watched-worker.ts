import {CellError, CellStopped} from "../cell-error.js";
import {maxSeconds} from "../limits.js";

/** From a worker: it has started, or here is a result, or it cannot go on. */
export type Reply<Result> = {ready: true} | {result: Result} | {fatal: string};

export interface WatchedWorker<Request, Result> {
  /** One request at a time, in order. Rejects with CellStopped if it is cut short, or with what `onStart` throws. */
  ask(request: Request, onStart?: () => void): Promise<Result>;
  /** The request being worked on. */
  current(): Request | undefined;
  /** How many times the worker has been thrown away. */
  losses(): number;
  /** Cuts the current request short, if there is one. */
  stop(): void;
  close(): void;
}

const texts = new Map<string, string>();

/** A file is kept in memory, so that starting again after a stop needs no network. */
async function read(url: string): Promise<string> {
  if (!texts.has(url)) {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`status ${response.status}`);
    texts.set(url, await response.text());
  }
  return texts.get(url)!;
}

function send<Result>(worker: Worker, message: unknown): Promise<Reply<Result>> {
  return new Promise((resolve) => {
    worker.onmessage = ({data}) => resolve(data);
    worker.onerror = ({message}) => resolve({fatal: message || "the worker failed"});
    worker.postMessage(message);
  });
}

async function start(url: string, greetingUrl?: string): Promise<Worker> {
  try {
    const [script, greeting] = await Promise.all([read(url), greetingUrl && read(greetingUrl)]);
    const address = URL.createObjectURL(new Blob([script], {type: "text/javascript"}));
    const worker = new Worker(address, {type: "module"});
    const reply = await send(worker, greeting);
    URL.revokeObjectURL(address);
    if (!("fatal" in reply)) return worker;
    worker.terminate();
    throw new Error(reply.fatal);
  } catch (error) {
    throw new CellError(`The engine that runs cells did not load (${(error as Error).message}). Run the cell again.`);
  }
}

const overdue = `Stopped after ${maxSeconds} seconds. Look for a loop that never ends, or give the cell less to do.`;

/**
 * A worker that starts when first needed, and is thrown away if it takes too long or gives up. Its first message is
 * the text at `greetingUrl`, and the clock starts only once it has answered that.
 */
export function watchedWorker<Request, Result>(url: string, greetingUrl?: string): WatchedWorker<Request, Result> {
  let worker: Worker | undefined;
  let queue: Promise<unknown> = Promise.resolve();
  let current: {request: Request; interrupt(reason: string): void} | undefined;
  let losses = 0;
  let closed = false;

  function discard(): void {
    worker?.terminate();
    worker = undefined;
    losses++;
  }

  async function execute(request: Request, onStart?: () => void): Promise<Result> {
    if (!closed) worker ??= await start(url, greetingUrl);
    if (closed || !worker) throw (discard(), new CellError("Closed."));
    onStart?.();
    const interrupted = new Promise<Reply<Result>>((resolve) => {
      current = {request, interrupt: (fatal) => resolve({fatal})};
    });
    const timer = setTimeout(() => current?.interrupt(overdue), maxSeconds * 1000);
    const reply = await Promise.race([send<Result>(worker, request), interrupted]);
    clearTimeout(timer);
    current = undefined;
    if ("result" in reply) return reply.result;
    discard();
    throw new CellStopped("fatal" in reply ? reply.fatal : "Stopped.");
  }

  return {
    ask(request, onStart) {
      const result = queue.then(() => execute(request, onStart));
      queue = result.catch(() => {});
      return result;
    },
    current: () => current?.request,
    losses: () => losses,
    stop: () => current?.interrupt("Stopped at your request."),
    close() {
      closed = true;
      current?.interrupt("Stopped.");
      discard();
    }
  };
}
