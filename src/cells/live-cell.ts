import {codeCell} from "./code-cell.js";
import {compileInWorker} from "./sandbox/compiler.js";
import {failureOf} from "./sandbox/protocol.js";
import {createSandbox} from "./sandbox/sandbox.js";
import type {SliderPosition} from "./values/slider.js";

export interface LiveCell {
  run(): void;
  edit(at?: {x: number; y: number}): void;
  reset(original: string): void;
}

interface Parts {
  element: HTMLElement;
  /** The plain text, which the editor replaces. */
  listing: HTMLElement;
  status: HTMLElement;
  source: string;
  onChange(source: string): void;
}

/** Brings an editable cell to life. It has a sandbox to itself, so no other cell can hold it up. */
export function liveCell({element, listing, status, source, onChange}: Parts): LiveCell {
  const sandbox = createSandbox();
  let positions: SliderPosition[] = [];
  let lastRun: string | undefined;
  let wanted: string | undefined;
  let busy = false;

  const {editor, output, observer} = codeCell({
    source,
    label: "Code to edit",
    status,
    positions: () => positions,
    onChange,
    onRun: run,
    onStop: sandbox.stop,
    onSlide: (latest) => ((positions = latest), request(lastRun!))
  });
  listing.replaceWith(editor.element);
  element.append(output);

  /** A slider asks faster than a cell can answer, so only the latest request waits. */
  async function request(code: string): Promise<void> {
    wanted = lastRun = code;
    if (busy) return;
    busy = true;
    while (wanted !== undefined) {
      const next = wanted;
      wanted = undefined;
      observer.waiting();
      try {
        const compiled = await compileInWorker(next);
        observer.finished(await sandbox.run({id: "1", ...compiled, inputs: [], positions}, observer.running));
      } catch (error) {
        observer.finished(failureOf(error));
      }
    }
    busy = false;
  }

  function run(): void {
    sandbox.stop();
    request(editor.source());
  }

  return {
    run,
    edit: editor.focus,
    reset(original) {
      editor.setSource(original);
      positions = [];
      if (lastRun !== undefined) run();
    }
  };
}
