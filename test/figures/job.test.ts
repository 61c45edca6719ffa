import {afterEach, expect, test, vi} from "vitest";
import {backgroundJob, collect, serveJob} from "../../src/figures/job.js";

afterEach(() => vi.unstubAllGlobals());

/** Joins both ends of a job in this thread. */
function connect(run) {
  const send = (to, message) => {
    const data = structuredClone(message);
    setTimeout(() => to.onmessage({data}));
  };
  const inside = {postMessage: (message) => send(worker, message)};
  const worker = {postMessage: (message) => send(inside, message)};
  vi.stubGlobal("self", inside);
  serveJob(run);
  return backgroundJob<number, number[]>(() => worker as Worker, []);
}

async function lastOf(run) {
  let last;
  for await (last of run);
  return last;
}

test("a run that would never end gives way to the next", async () => {
  let abandoned = false;
  function* endless() {
    try {
      for (;;) yield {progress: 0.5, value: [0]};
    } finally {
      abandoned = true;
    }
  }
  const start = connect((count) => (count === Infinity ? endless() : collect([1, 2, 3], count)));
  for await (const {progress} of start(Infinity)) if (progress > 0) break;
  expect(await lastOf(start(3))).toEqual({progress: 1, value: [1, 2, 3]});
  expect(abandoned).toBe(true);
});

test("a run that throws passes its message on, and the next still works", async () => {
  const start = connect((count) => collect(new Array(count).fill(7), count));
  await expect(lastOf(start(-1))).rejects.toThrow("Invalid array length");
  expect(await lastOf(start(1))).toEqual({progress: 1, value: [7]});
});
