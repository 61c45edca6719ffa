import api from "unit-circle/api-summary";
import {button} from "../figures/controls.js";
import {html} from "../figures/dom.js";
import {apiCompletion} from "./completion.js";
import {createEditor} from "./editor.js";
import type {Editor} from "./editor.js";
import {outputsView} from "./outputs-view.js";
import type {RunResult} from "./sandbox/protocol.js";
import {slidersView} from "./sliders-view.js";
import type {SliderPosition} from "./values/slider.js";

export interface CellObserver {
  /** The cell, or one that it needs, has changed. */
  waiting(): void;
  running(): void;
  finished(result: RunResult): void;
}

export interface CodeCellOptions {
  source: string;
  label: string;
  /** Where to say that the cell is running. */
  status: HTMLElement;
  /** Where the reader has put the sliders. */
  positions(): SliderPosition[];
  /** What other cells declare, for completion. */
  names?(): string[];
  onChange(source: string): void;
  onRun(): void;
  onStop(): void;
  onSlide(positions: SliderPosition[]): void;
}

export interface CodeCell {
  editor: Editor;
  output: HTMLElement;
  observer: CellObserver;
  dispose(): void;
}

/** Quicker runs come and go without a word, so that nothing flickers under a moving slider. */
const quietMilliseconds = 400;

/** What a chapter's cell and a notebook's have in common: the editor, and under it sliders, outputs and an error. */
export function codeCell(options: CodeCellOptions): CodeCell {
  const {status, positions, onStop} = options;
  let editedSinceRun = true;
  const onChange = (source: string): void => ((editedSinceRun = true), options.onChange(source));
  const editor = createEditor({...options, onChange, completion: apiCompletion(api, options.names)});
  const sliders = slidersView(options.onSlide);
  const outputs = outputsView();
  const error = html`<div class="cell-error" role="alert"></div>`;
  const output = html`<div class="cell-output">${sliders.element}${outputs.element}${error}</div>`;
  let timer: ReturnType<typeof setTimeout> | undefined;
  status.replaceChildren();

  function announce(...content: (Node | string)[]): void {
    clearTimeout(timer);
    output.ariaBusy = "true";
    timer = setTimeout(() => status.replaceChildren(...content), quietMilliseconds);
  }

  function finished(result: RunResult): void {
    clearTimeout(timer);
    output.ariaBusy = null;
    status.replaceChildren();
    // If a slider's value caused the error, the reader needs that slider, and those after it, to go back.
    const keep = result.error && !editedSinceRun && result.sliders.length <= sliders.count();
    if (!keep) sliders.update(result.sliders, positions());
    editedSinceRun = false;
    outputs.update(result.outputs);
    const {message = "", line} = result.error ?? {};
    error.replaceChildren(...(line ? [button(`Line ${line}`, () => editor.focus({line})), " "] : []), message);
    editor.markError(line);
  }

  return {
    editor,
    output,
    observer: {
      waiting: () => announce("Waiting…"),
      running: () => announce("Running… ", button("Stop", onStop)),
      finished
    },
    dispose() {
      clearTimeout(timer);
      editor.destroy();
      outputs.dispose?.();
    }
  };
}
