import type {Cell} from "./notebook.js";

const lines = [
  'import * as unitCircle from "unit-circle";',
  'import {display, enableDisplay, plot, setSliders, slider} from "unit-circle/jupyter";',
  "",
  "Object.assign(globalThis, unitCircle);",
  "enableDisplay();"
];

/** The first cell of a downloaded notebook. It gives the kernel what the page gives every cell. */
export function setupSource(cells: Cell[]): string {
  const sliders = cells.flatMap((cell) => cell.sliders);
  const moved = sliders.filter(({label, initial, value}) => {
    return value !== initial && sliders.every((other) => other.label !== label || other.value === value);
  });
  const positions = JSON.stringify(Object.fromEntries(moved.map(({label, value}) => [label, value])));
  return [...lines, ...(moved.length > 0 ? [`setSliders(${positions});`] : [])].join("\n");
}

/** Whatever the reader added to that cell in Jupyter. */
export function addedToSetup(source: string): string {
  const isOurs = (line: string): boolean => lines.includes(line) || /^setSliders\(.*\);$/s.test(line);
  return source
    .split("\n")
    .filter((line) => !isOurs(line.trim()))
    .join("\n");
}
