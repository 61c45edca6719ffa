import {mkdirSync, mkdtempSync, rmSync, writeFileSync} from "node:fs";
import {tmpdir} from "node:os";
import {join} from "node:path";
import {runGrade} from "../../src/cli/grade/command.js";
import {ordinaryWork, reportOf} from "../grading/students.js";
import type {Row} from "./measure.js";

const ROUNDS = 2;

/** The whole command but for Node's start: reading, marking with the sandbox, and writing every file. */
export async function gradingRows(): Promise<Row[]> {
  const root = mkdtempSync(join(tmpdir(), "unit-circle-bench-"));
  const best = {30: Infinity, 300: Infinity};
  const sizes = [30, 300] as const;
  try {
    for (const size of sizes) mkdirSync(join(root, `${size}`));
    // Drawing plots is slow, so thirty reports are handed in again under other ids. The grader keeps no cache.
    const reports: string[] = [];
    for (let n = 0; n < 300; n++) {
      const original = (reports[n % 30] ??= await reportOf(ordinaryWork(n), {plots: true}));
      const report = original.replace(/"student":"\w+"/, `"student":"s${n}"`);
      for (const size of sizes) if (n < size) writeFileSync(join(root, `${size}`, `${n}.html`), report);
    }
    const quiet = {write() {}};
    for (let round = 0; round < ROUNDS; round++) {
      for (const size of sizes) {
        const start = performance.now();
        await runGrade([join(root, `${size}`)], {out: join(root, `${size}-${round}.csv`)}, quiet, quiet);
        best[size] = Math.min(best[size], (performance.now() - start) / 1000);
      }
    }
  } finally {
    rmSync(root, {recursive: true});
  }
  const detail = sizes.map((size) => `${size} reports in ${best[size].toFixed(2)} s`).join(", ");
  return [
    {what: "The time to grade 300 reports", beside: "30 reports", ratio: best[300] / best[30], target: "≤ 12", detail}
  ];
}
