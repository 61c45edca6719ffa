import {controls, menu} from "../../figures/controls.js";
import {html} from "../../figures/dom.js";
import type {ReadOptions, TimeUnit} from "../../formats/index.js";
import {sampleRates} from "../design/design.js";
import {numberField} from "../number-field.js";

export interface ReadingOptions {
  element: HTMLElement;
  value(): ReadOptions;
  reset(): void;
  /** Opens the options, with the focus on the one that the file needs. */
  ask(option: keyof ReadOptions): void;
}

const detect = {Detect: undefined};
const encodings = [
  "utf-8",
  "windows-1250",
  "windows-1251",
  "windows-1252",
  "koi8-r",
  "macintosh",
  "shift_jis",
  "gbk",
  "euc-kr"
];

/** The answers to what a file may leave open. */
export function readingOptions(onChange: () => void): ReadingOptions {
  const columns = Object.fromEntries([1, 2, 3, 4, 5, 6].map((column) => [`Column ${column}`, column]));
  const units = {
    Nanoseconds: "ns",
    Microseconds: "us",
    Milliseconds: "ms",
    Seconds: "s",
    Minutes: "min",
    Hours: "h",
    Days: "d"
  } as const;
  const members = {
    sampleRate: numberField({label: "The file’s sample rate (Hz)", range: sampleRates, placeholder: "Detect"}),
    timeColumn: menu<ReadOptions["timeColumn"]>({
      label: "Time is in",
      options: {...detect, "No column": "none", ...columns}
    }),
    timeUnit: menu<TimeUnit | undefined>({label: "Unit of time", options: {...detect, ...units}}),
    decimal: menu<ReadOptions["decimal"]>({label: "Decimal mark", options: {...detect, Point: ".", Comma: ","}}),
    encoding: menu<string | undefined>({
      label: "Encoding",
      options: {...detect, ...Object.fromEntries(encodings.map((name) => [name, name]))}
    })
  };
  const group = controls(members);
  const initial = group.value;
  group.addEventListener("input", onChange);
  const element = html<HTMLDetailsElement>`<details class="workbench-reading-options">
    <summary>How to read this file</summary>
    ${group}
  </details>`;
  return {
    element,
    value: () => ({...group.value, sampleRate: group.value.sampleRate || undefined}),
    reset() {
      group.value = initial;
      element.open = false;
    },
    ask(option) {
      element.open = true;
      members[option].querySelector<HTMLElement>("input, select")?.focus();
    }
  };
}
