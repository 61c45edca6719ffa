import {button} from "../../figures/controls.js";
import {html, setText} from "../../figures/dom.js";
import {plural} from "../../figures/format.js";
import {maxCells} from "../limits.js";
import {compileInWorker} from "../sandbox/compiler.js";
import {createSandbox} from "../sandbox/sandbox.js";
import {codeView, markdownView} from "./cell-views.js";
import type {CellView, Host} from "./cell-views.js";
import {createGraph} from "./graph.js";
import type {Say} from "./notice.js";
import {newCell} from "./notebook.js";
import type {Cell} from "./notebook.js";
import type {SavedNotebook} from "./shelf.js";

export interface Sheet {
  element: HTMLElement;
  /** Keeps a cell that is running now from starting by itself when the notebook is next opened. */
  holdRunning(): void;
  close(): void;
}

const undoDepth = 20;

/** The cells of one notebook. It changes `notebook` in place, and calls `save` after every change. */
export function createSheet(notebook: SavedNotebook, save: () => void, say: Say): Sheet {
  const {cells, deleted} = notebook;
  const graph = createGraph(createSandbox(), compileInWorker);
  const views = new Map<Cell, CellView>();
  const list = html`<div class="notebook-cells"></div>`;
  const heldNote = html`<p class="notebook-held" role="status"></p>`;
  const undoButton = button("Undo delete", undo);
  const runAll = button("Run all", () => cells.forEach((cell) => views.get(cell)!.run()));
  const isHeld = ({id}: Cell): boolean => notebook.held.includes(id);
  const host: Host = {graph, save, isHeld, setHeld, arrangers};

  function refresh(): void {
    const count = cells.filter(isHeld).length;
    const why = "Code from a file or a link, and code that had to be stopped, runs only when you say so.";
    setText(heldNote, count ? `${plural(count, "cell")} will not run until you press Run or Run all. ${why}` : "");
    undoButton.disabled = deleted.length === 0;
  }

  function changed(): void {
    refresh();
    save();
  }

  function setHeld(cell: Cell, held: boolean): void {
    if (held === isHeld(cell)) return;
    notebook.held = held ? [...notebook.held, cell.id] : notebook.held.filter((id) => id !== cell.id);
    changed();
  }

  function mount(cell: Cell): CellView {
    const view = (cell.kind === "code" ? codeView : markdownView)(cell, host);
    views.set(cell, view);
    list.insertBefore(view.element, list.children[cells.indexOf(cell)] ?? null);
    return view;
  }

  function insert(cell: Cell, index: number): boolean {
    if (cells.length >= maxCells) return (say(`A notebook holds ${maxCells} cells at most.`), false);
    cells.splice(index, 0, cell);
    mount(cell).focus();
    return true;
  }

  function move(cell: Cell, by: -1 | 1): void {
    const from = cells.indexOf(cell);
    const other = cells[from + by];
    if (!other) return;
    [cells[from], cells[from + by]] = [other, cell];
    // The neighbour is the one to move, so that the button keeps the focus.
    const {element} = views.get(cell)!;
    element[by < 0 ? "after" : "before"](views.get(other)!.element);
    document.activeElement?.scrollIntoView({block: "nearest"});
    changed();
  }

  function remove(cell: Cell): void {
    const index = cells.indexOf(cell);
    if (graph.running() === cell.id) setHeld(cell, true);
    cells.splice(index, 1);
    deleted.push({cell, index});
    if (deleted.length > undoDepth) setHeld(deleted.shift()!.cell, false);
    views.get(cell)!.element.remove();
    views.get(cell)!.dispose();
    views.delete(cell);
    changed();
    say("Cell deleted.", {label: "Undo", act: undo});
  }

  function undo(): void {
    const last = deleted.at(-1);
    if (!last || !insert(last.cell, last.index)) return;
    deleted.pop();
    say("");
    changed();
  }

  function adders(index: () => number, where = ""): HTMLElement[] {
    return (["code", "markdown"] as const).map((kind) => {
      const name = kind === "code" ? "code" : "text";
      const add = (): unknown => insert(newCell(kind), index()) && changed();
      return where ? labelled(`+ ${name}`, `Add ${name} ${where}`, add) : button(`Add ${name}`, add);
    });
  }

  function arrangers(cell: Cell): HTMLElement {
    return html`<span class="cell-arrangers">
      ${labelled("↑", "Move up", () => move(cell, -1))}${labelled("↓", "Move down", () => move(cell, 1))}
      ${adders(() => cells.indexOf(cell) + 1, "below")}${labelled("Delete", "Delete cell", () => remove(cell))}
    </span>`;
  }

  function holdRunning(): void {
    const running = cells.find(({id}) => id === graph.running());
    if (running) setHeld(running, true);
  }

  cells.forEach(mount);
  refresh();
  return {
    element: html`<div>
      <div class="notebook-bar">${runAll}${undoButton}</div>
      ${heldNote}${list}
      <div class="notebook-bar">${adders(() => cells.length)}</div>
    </div>`,
    holdRunning,
    close() {
      graph.close();
      views.forEach((view) => view.dispose());
    }
  };
}

function labelled(text: string, name: string, onClick: () => void): HTMLElement {
  return Object.assign(button(text, onClick), {ariaLabel: name, title: name});
}
