// `npm run bench` runs every group; `npm run bench -- pages filtering` runs some.
import {cpus} from "node:os";
import {filteringRows} from "./filtering.js";
import {gradingRows} from "./grading.js";
import {longSignalRows} from "./long-signal.js";
import type {Row} from "./measure.js";
import {pageRows} from "./pages/index.js";

const groups = {filtering: filteringRows, pages: pageRows, signals: longSignalRows, grading: gradingRows};

function verdict({ratio, target}: Row): string {
  if (Number.isNaN(ratio)) return "not measured";
  const bound = Number.parseFloat(target.slice(1));
  return (target.startsWith("≥") ? ratio >= bound : ratio <= bound) ? "met" : "MISSED";
}

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(groups);
const unknown = chosen.find((name) => !Object.hasOwn(groups, name));
if (unknown) throw new Error(`There is no benchmark "${unknown}". Allowed: ${Object.keys(groups).join(", ")}.`);

console.log(`Node ${process.versions.node} on ${cpus()[0]?.model.trim()}, ${cpus().length} cores\n`);
for (const name of chosen) {
  for (const row of await groups[name]()) {
    console.log(`${row.what}, beside ${row.beside}`);
    console.log(`  ${+row.ratio.toFixed(3)} (target ${row.target}): ${verdict(row)}. ${row.detail}\n`);
  }
}
