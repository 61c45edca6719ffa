import {cpus} from "node:os";
import {filteringRows} from "./filtering.js";
import {longSignalRows} from "./long-signal.js";
import type {Row} from "./measure.js";

function verdict({ratio, target}: Row): string {
  if (Number.isNaN(ratio)) return "not measured";
  const bound = Number.parseFloat(target.slice(1));
  return (target.startsWith("≥") ? ratio >= bound : ratio <= bound) ? "met" : "MISSED";
}

console.log(`Node ${process.versions.node} on ${cpus()[0]?.model.trim()}, ${cpus().length} cores\n`);
for (const row of [...filteringRows(), ...longSignalRows()]) {
  console.log(`${row.what}, beside ${row.beside}`);
  console.log(`  ${+row.ratio.toFixed(2)} (target ${row.target}): ${verdict(row)}. ${row.detail}\n`);
}
