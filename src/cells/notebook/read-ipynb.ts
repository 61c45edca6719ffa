import * as v from "valibot";
import {maxCells, maxFileMegabytes, maxNotebookLength} from "../limits.js";
import {unicodeEncoding} from "../../formats/unicode.js";
import {addedToSetup} from "./ipynb-setup.js";
import {cellIdSchema, checked, checkVersion, newId, NotebookError, slidersSchema} from "./notebook.js";
import type {Cell, Notebook} from "./notebook.js";

const anyNotebook = v.object({
  nbformat: v.number(),
  metadata: v.object({
    kernelspec: v.fallback(v.optional(v.object({name: v.string()})), undefined),
    unit_circle: v.optional(v.looseObject({}))
  })
});

const ourNotebook = v.object({
  nbformat: v.literal(4),
  metadata: v.object({title: v.optional(v.string(), "Untitled"), unit_circle: v.object({version: v.literal(1)})}),
  cells: v.array(
    v.object({
      cell_type: v.picklist(["code", "markdown", "raw"]),
      id: v.fallback(v.optional(cellIdSchema), undefined),
      source: v.union([v.string(), v.array(v.string())]),
      metadata: v.object({
        unit_circle: v.optional(
          v.object({
            setup: v.optional(v.boolean()),
            position: v.optional(v.number()),
            sliders: v.optional(slidersSchema)
          })
        )
      })
    })
  )
});

export function checkFileSize(bytes: number): void {
  if (bytes > maxFileMegabytes * 2 ** 20) {
    throw new NotebookError(`It is larger than ${maxFileMegabytes} MB. Clear its outputs in Jupyter, and try again.`);
  }
}

/** Opens a file that `writeIpynb` wrote, even after Jupyter has run or changed it. Outputs are ignored. */
export function readIpynb(bytes: Uint8Array): Notebook {
  checkFileSize(bytes.length);
  const data = parseJson(bytes);
  if (typeof data !== "object" || data === null || !("nbformat" in data || "cells" in data)) {
    throw new NotebookError("It is JSON, but not a Jupyter notebook.");
  }
  const {kernelspec, unit_circle: ours} = checked(anyNotebook, data).metadata;
  if (!ours) {
    const kernel = kernelspec ? ` (its kernel is “${kernelspec.name.slice(0, 40)}”)` : "";
    throw new NotebookError(`It was not made by Unit Circle${kernel}. Only notebooks downloaded from here open here.`);
  }
  checkVersion(ours.version);
  const file = checked(ourNotebook, data);
  if (file.cells.length > maxCells + 1) {
    throw new NotebookError(`It has ${file.cells.length} cells; the most is ${maxCells}.`);
  }

  const {length} = file.cells.flatMap(({source}) => source).join("");
  if (length > maxNotebookLength) {
    throw new NotebookError(`Its cells hold ${length} characters; the most is ${maxNotebookLength}.`);
  }

  const ids = new Set<string>();
  let position = -1;
  const placed = file.cells.flatMap(({cell_type, id, source: lines, metadata: {unit_circle: notes = {}}}) => {
    const text = [lines].flat().join("");
    const source = notes.setup ? addedToSetup(text) : text;
    if (notes.setup && source === "") return [];
    const cell: Cell = {
      id: id && !notes.setup && !ids.has(id) ? id : newId(),
      kind: cell_type === "code" ? "code" : "markdown",
      source,
      sliders: notes.sliders ?? []
    };
    ids.add(cell.id);
    // A cell added in Jupyter has no position, and follows the cell above it.
    position = notes.position ?? position;
    return [{cell, position}];
  });
  return {title: file.metadata.title, cells: placed.sort((a, b) => a.position - b.position).map(({cell}) => cell)};
}

function parseJson(bytes: Uint8Array): unknown {
  let text: string;
  try {
    text = new TextDecoder(unicodeEncoding(bytes), {fatal: true}).decode(bytes);
  } catch {
    throw new NotebookError("It is not text in UTF-8, as a notebook must be.");
  }
  if (text.trim() === "") throw new NotebookError("It is empty.");
  try {
    return JSON.parse(text);
  } catch (error) {
    const detail = (error as Error).message.replace(/[\s\p{Cc}]+/gu, " ");
    throw new NotebookError(`It is damaged, or not a notebook: its JSON is not valid (${detail}).`);
  }
}
