import {menu} from "../../figures/controls.js";
import {html, setText} from "../../figures/dom.js";
import {fileButton} from "../../figures/file-button.js";
import {builtIns, rateFor} from "./built-in.js";
import type {BuiltInName} from "./built-in.js";
import type {Input} from "./messages.js";
import {readingOptions} from "./reading-options.js";
import type {ReadingOptions} from "./reading-options.js";

export interface SourcePicker {
  element: HTMLElement;
  options: ReadingOptions;
  /** A built-in signal that does not suit the design's rate gives way to one that suits any. */
  input(sampleRate: number): Input;
  open(file: File): void;
}

/** The choice between the built-in signals and the reader's own file. */
export function sourcePicker(onChoice: (builtIn?: BuiltInName) => void): SourcePicker {
  const named = Object.entries(builtIns).map(([key, {name}]) => [name, key]);
  const list = menu<BuiltInName | "file">({
    label: "Signal",
    options: {...Object.fromEntries(named), "Your file": "file"}
  });
  const fileOption = list.querySelector<HTMLOptionElement>("option:last-child")!;
  fileOption.hidden = fileOption.disabled = true;
  const options = readingOptions(() => onChoice());
  let own: {file: File; id: number} | undefined;

  function open(file: File): void {
    own = {file, id: (own?.id ?? 0) + 1};
    fileOption.hidden = fileOption.disabled = false;
    setText(fileOption, file.name.length > 32 ? `${file.name.slice(0, 31)}…` : file.name);
    options.reset();
    list.set("file");
  }

  list.addEventListener("input", () => onChoice(list.value === "file" ? undefined : list.value));
  return {
    element: html`<div class="workbench-source">${list}${fileButton("Choose a file", open)}</div>`,
    options,
    open,
    input(sampleRate) {
      options.element.hidden = list.value !== "file";
      if (list.value === "file") return {...own!, options: options.value()};
      if (rateFor(list.value, sampleRate) !== sampleRate) list.value = "sweep";
      return {builtIn: list.value, sampleRate};
    }
  };
}
