import type {Compile} from "../sandbox/compiler.js";
import {dependencyOrder} from "./dependency-order.js";
import {setupSource} from "./ipynb-setup.js";
import {formatVersion} from "./notebook.js";
import type {Cell, Notebook} from "./notebook.js";

/** The notebook in nbformat 4.5, for Deno's kernel. Each cell's metadata keeps its place on the page. */
export async function writeIpynb({title, cells}: Notebook, compile: Compile): Promise<string> {
  const ordered = await dependencyOrder(cells, compile);
  const setup = {id: "unit-circle-setup", kind: "code", source: setupSource(cells)} as const;
  const file = {
    cells: [
      jupyterCell(setup, {setup: true}),
      ...ordered.map((cell) => jupyterCell(cell, {position: cells.indexOf(cell), sliders: cell.sliders}))
    ],
    metadata: {
      kernelspec: {display_name: "Deno", language: "typescript", name: "deno"},
      language_info: {file_extension: ".ts", mimetype: "text/x.typescript", name: "typescript"},
      title,
      unit_circle: {version: formatVersion}
    },
    nbformat: 4,
    nbformat_minor: 5
  };
  return `${JSON.stringify(file, null, 1)}\n`;
}

function jupyterCell({id, kind, source}: Omit<Cell, "sliders">, metadata: object): object {
  return {
    cell_type: kind,
    id,
    metadata: {unit_circle: metadata},
    source: source.match(/[^\n]*\n|[^\n]+/g) ?? [],
    ...(kind === "code" && {execution_count: null, outputs: []})
  };
}
