import type {CompiledCell} from "../compile.js";
import type {Compile} from "../sandbox/compiler.js";
import type {Cell} from "./notebook.js";

/** The cells as they stand on the page, except that each is moved up ahead of the first cell that needs it. */
export async function dependencyOrder(cells: Cell[], compile: Compile): Promise<Cell[]> {
  const names = await Promise.all(cells.map((cell) => namesOf(cell, compile)));
  const compiled = new Map(cells.map((cell, i) => [cell, names[i]]));
  const ordered: Cell[] = [];
  const seen = new Set<Cell>();
  function visit(cell: Cell): void {
    if (seen.has(cell)) return;
    seen.add(cell);
    const references = new Set(compiled.get(cell)!.references);
    cells.filter((other) => compiled.get(other)!.declares.some((name) => references.has(name))).forEach(visit);
    ordered.push(cell);
  }
  cells.forEach(visit);
  return ordered;
}

/** A cell that does not parse is still the reader's work: it stays where it is. */
async function namesOf({kind, source}: Cell, compile: Compile): Promise<Pick<CompiledCell, "declares" | "references">> {
  try {
    return await compile(kind === "code" ? source : "");
  } catch {
    return {declares: [], references: []};
  }
}
