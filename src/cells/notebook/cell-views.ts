import {button} from "../../figures/controls.js";
import {html} from "../../figures/dom.js";
import {codeCell} from "../code-cell.js";
import {createEditor} from "../editor.js";
import {positionsOf} from "../values/slider.js";
import type {Graph} from "./graph.js";
import {renderMarkdown} from "./markdown.js";
import type {Cell} from "./notebook.js";

export interface CellView {
  element: HTMLElement;
  /** Runs code, or shows text as it reads. */
  run(): void;
  focus(): void;
  dispose(): void;
}

/** What a cell may ask of its notebook. */
export interface Host {
  graph: Graph;
  save(): void;
  isHeld(cell: Cell): boolean;
  setHeld(cell: Cell, held: boolean): void;
  /** The buttons that move, add and delete cells. */
  arrangers(cell: Cell): HTMLElement;
}

export function codeView(cell: Cell, host: Host): CellView {
  const {graph} = host;
  const status = html`<span class="cell-status" role="status"></span>`;
  let lastRun: string | undefined;
  let moves = 0;
  const view = codeCell({
    source: cell.source,
    label: "Code cell",
    status,
    positions: () => cell.sliders,
    names: graph.names,
    onRun: run,
    onStop: () => graph.stop(cell.id),
    onChange(source) {
      cell.source = source;
      host.save();
      showIdle();
    },
    async onSlide(positions) {
      cell.sliders = positions;
      host.save();
      // The runtime drops a result that is out of date, so under a moving slider a slow cell would never show one.
      const move = ++moves;
      await graph.settled();
      if (move === moves && view.output.isConnected) define(lastRun!);
    }
  });

  function showIdle(): void {
    if (view.output.ariaBusy) return;
    if (lastRun === undefined) status.textContent = cell.source ? "Not run yet" : "";
    else status.textContent = lastRun === cell.source ? "" : "Changed since it ran";
  }

  function define(source: string): void {
    lastRun = source;
    host.setHeld(cell, false);
    graph.define(cell.id, source, cell.sliders, {
      ...view.observer,
      finished(result) {
        if (!result.error) cell.sliders = positionsOf(result.sliders, cell.sliders);
        if (result.error?.stopped) host.setHeld(cell, true);
        view.observer.finished(result);
        showIdle();
      }
    });
  }

  function run(): void {
    graph.stop(cell.id);
    define(cell.source);
  }

  if (host.isHeld(cell)) showIdle();
  else define(cell.source);
  const runButton = button("Run", run);
  runButton.classList.add("primary");
  return {
    element: html`<section class="cell">
      ${view.editor.element}
      <div class="cell-bar">${runButton}${status}${host.arrangers(cell)}</div>
      ${view.output}
    </section>`,
    run,
    focus: view.editor.focus,
    dispose() {
      graph.stop(cell.id);
      graph.remove(cell.id);
      view.dispose();
    }
  };
}

export function markdownView(cell: Cell, host: Host): CellView {
  const prose = html`<div class="cell-prose" ondblclick=${edit}></div>`;
  const toggle = button("Edit", () => (editor.element.hidden ? edit() : finish()));
  const editor = createEditor({
    source: cell.source,
    label: "Markdown cell",
    language: "prose",
    onRun: () => (finish(), toggle.focus()),
    onChange(source) {
      cell.source = source;
      host.save();
      render();
    }
  });

  async function render(): Promise<void> {
    const {source} = cell;
    const markup = await renderMarkdown(source).catch(() => undefined);
    if (source !== cell.source) return;
    if (markup === undefined) prose.textContent = source;
    else prose.innerHTML = markup;
  }

  function edit(): void {
    editor.element.hidden = false;
    toggle.textContent = "Done";
    editor.focus();
  }

  function finish(): void {
    editor.element.hidden = true;
    toggle.textContent = "Edit";
  }

  finish();
  render();
  return {
    element: html`<section class="cell cell-markdown">
      ${editor.element}${prose}
      <div class="cell-bar">${toggle}${host.arrangers(cell)}</div>
    </section>`,
    run: finish,
    focus: edit,
    dispose: editor.destroy
  };
}
