/** Where a long run stands: the fraction done, and the result so far. */
export interface Progress<Result> {
  progress: number;
  value: Result;
}

type Report<Result> = {id: number} & (Progress<Result> | {error: string});

const millisecondsBetweenReports = 40;

/** A run whose result is a growing list, of about `expected` items. */
export function* collect<Item>(items: Iterable<Item>, expected: number): Generator<Progress<Item[]>> {
  const value: Item[] = [];
  for (const item of items) yield {progress: Math.min(0.99, value.push(item) / expected), value};
  yield {progress: 1, value};
}

/**
 * In a worker: answers each request by running a generator that yields often, and whose last value has progress 1.
 * Between reports it lets newer requests in, and gives way to them.
 */
export function serveJob<Request, Result>(run: (request: Request) => Iterable<Progress<Result>>): void {
  let latest = 0;
  const report = (message: Report<Result>): void => self.postMessage(message);
  const pause = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));
  self.onmessage = async ({data: {id, request}}: MessageEvent<{id: number; request?: Request}>) => {
    latest = id;
    await pause();
    if (id !== latest || request === undefined) return;
    let reported = performance.now();
    try {
      for (const state of run(request)) {
        if (state.progress < 1 && performance.now() - reported < millisecondsBetweenReports) continue;
        report({id, ...state});
        await pause();
        if (id !== latest) return;
        reported = performance.now();
      }
    } catch (error) {
      report({id, error: error instanceof Error ? error.message : String(error)});
    }
  };
}

/**
 * In a page: returns a function that starts a run and yields its progress, which a cell can take as its value.
 * A run begins by showing the last result (at first, `initial`), and ends when the cell is run again.
 */
export function backgroundJob<Request, Result>(
  createWorker: () => Worker,
  initial: Result
): (request: Request) => AsyncIterableIterator<Progress<Result>> {
  let worker: Worker | undefined;
  let lastId = 0;
  let shown = initial;
  return (request) => {
    const id = ++lastId;
    let unread: Report<Result> | undefined = {id, progress: 0, value: shown};
    let finished = false;
    let wake = (): void => {};
    const receive = (report: Report<Result>): void => {
      if (report.id !== id) return;
      unread = report;
      wake();
    };
    worker ??= createWorker();
    worker.onmessage = ({data}) => receive(data);
    worker.onerror = (event) => receive({id, error: event.message ?? "The background computation could not start."});
    worker.postMessage({id, request});
    return {
      async next() {
        while (!unread && !finished) await new Promise<void>((resolve) => (wake = resolve));
        if (finished || !unread) return {done: true, value: undefined};
        const report = unread;
        unread = undefined;
        if ("error" in report) throw new Error(report.error);
        shown = report.value;
        finished = report.progress >= 1;
        return {done: false, value: {progress: report.progress, value: report.value}};
      },
      async return() {
        if (!finished && id === lastId) worker?.postMessage({id: ++lastId});
        finished = true;
        wake();
        return {done: true, value: undefined};
      },
      [Symbol.asyncIterator]() {
        return this;
      }
    };
  };
}
