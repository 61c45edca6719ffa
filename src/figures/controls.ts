import {html, setText, uniqueId} from "./dom.js";
import {fixed, significant} from "./format.js";

/** An element with a value, which announces each change with an input event, as `view()` expects. */
export interface Control<T> extends HTMLElement {
  /** Assigning to it changes what is shown, and announces nothing. */
  value: T;
  /** Changes the value as if the reader had. */
  set(value: T): void;
}

function asControl<T>(element: HTMLElement, get: () => T, show: (value: T) => void): Control<T> {
  Object.defineProperty(element, "value", {get, set: show});
  return Object.assign(element as Control<T>, {
    set(value: T) {
      show(value);
      element.dispatchEvent(new Event("input", {bubbles: true}));
    }
  });
}

export interface SliderOptions {
  label: string;
  range: readonly [number, number];
  value: number;
  /** Default 1. A logarithmic slider has none: it keeps three significant digits. */
  step?: number;
  log?: boolean;
  unit?: string;
  format?: (value: number) => string;
}

export function slider({label, range: [min, max], value, step = 1, log, unit, format}: SliderOptions): Control<number> {
  const [digits, exponent] = step.toExponential().split("e");
  const decimals = Math.max(0, digits.replace(".", "").length - 1 - Number(exponent));
  const clamp = (wanted: number): number => Math.max(min, Math.min(max, wanted));
  const round = (wanted: number): number =>
    Number(
      log
        ? wanted.toPrecision(3)
        : (min + Math.round((wanted - min) / step) * step).toFixed(Math.min(100, decimals + 6))
    );
  const positions = 200;
  const toPosition = (v: number): number => (log ? (positions * Math.log(v / min)) / Math.log(max / min) : v);
  const fromPosition = (p: number): number => (log ? min * (max / min) ** (p / positions) : p);

  const id = uniqueId();
  const input = html<HTMLInputElement>`<input
    type="range"
    id=${id}
    ${log ? {min: 0, max: positions} : {min, max, step}}
  />`;
  const output = html`<span class="control-value" aria-hidden="true"></span>`;

  function adopt(wanted: number): void {
    value = clamp(round(wanted));
    const number = format?.(value) ?? (log ? significant(value, 3) : fixed(value, decimals));
    const text = unit ? `${number}${unit === "°" ? "" : " "}${unit}` : number;
    setText(output, text);
    input.setAttribute("aria-valuetext", text);
  }
  function show(wanted: number): void {
    adopt(wanted);
    input.valueAsNumber = toPosition(value);
  }
  input.addEventListener("input", () => adopt(fromPosition(input.valueAsNumber)));
  show(value);
  const element = html`<div class="control slider">
    <div>${output}<label for=${id}>${label}</label>${input}</div>
  </div>`;
  return asControl(element, () => value, show);
}

export interface ChoiceOptions<T> {
  label: string;
  /** Values that are their own labels, or values by label. Labels that are whole numbers need the first form. */
  options: readonly T[] | Record<string, T>;
  /** Default: the first. */
  value?: T;
}

function entries<T>(options: ChoiceOptions<T>["options"]): [string, T][] {
  return Array.isArray(options) ? options.map((option) => [String(option), option]) : Object.entries(options);
}

/** A row of buttons, one of which is down. For a few short options. */
export function choice<T>({label, options, value}: ChoiceOptions<T>): Control<T> {
  const list = entries(options);
  const name = uniqueId();
  const inputs = list.map(() => html<HTMLInputElement>`<input type="radio" name=${name} />`);
  const element = html`<div class="control choice" role="radiogroup" aria-labelledby=${name}>
    <span id=${name}>${label}</span>
    <div class="segments">${list.map(([text], i) => html`<label>${inputs[i]}<span>${text}</span></label>`)}</div>
  </div>`;
  function show(wanted?: T): void {
    inputs[indexOf(list, wanted)].checked = true;
  }
  show(value);
  return asControl<T>(element, () => list[inputs.findIndex(({checked}) => checked)][1], show);
}

/** A drop-down list. For many options, or long ones. */
export function menu<T>({label, options, value}: ChoiceOptions<T>): Control<T> {
  const list = entries(options);
  const id = uniqueId();
  const select = html<HTMLSelectElement>`<select id=${id}>
    ${list.map(([text]) => new Option(text))}
  </select>`;
  function show(wanted?: T): void {
    select.selectedIndex = indexOf(list, wanted);
  }
  show(value);
  const element = html`<div class="control menu"><label for=${id}>${label}</label>${select}</div>`;
  return asControl<T>(element, () => list[select.selectedIndex][1], show);
}

function indexOf<T>(list: [string, T][], wanted?: T): number {
  const index = list.findIndex(([, option]) => option === wanted);
  return Math.max(0, index);
}

export function toggle({label, value = false}: {label: string; value?: boolean}): Control<boolean> {
  const input = html<HTMLInputElement>`<input type="checkbox" checked=${value} />`;
  const element = html`<div class="control toggle"><label>${input}${label}</label></div>`;
  return asControl<boolean>(
    element,
    () => input.checked,
    (checked) => (input.checked = checked)
  );
}

export function button(label: string, onClick: () => void): HTMLButtonElement {
  return html<HTMLButtonElement>`<button type="button" class="button" onclick=${() => onClick()}>${label}</button>`;
}

/** A value with nothing to show, which handles set: the positions of dragged roots, say. */
export function state<T>(value: T): Control<T> {
  return asControl<T>(
    html`<span hidden></span>`,
    () => value,
    (latest) => (value = latest)
  );
}

export interface Controls<T> extends Control<T> {
  set(values: Partial<T>): void;
}

/** Lays out the controls of a figure. Its value is an object of their values. `reset` adds a button to start over. */
export function controls<T extends object>(
  members: {[K in keyof T]: Control<T[K]>},
  {reset = false} = {}
): Controls<T> {
  const keys = Object.keys(members) as (keyof T)[];
  const get = (): T => Object.fromEntries(keys.map((key) => [key, members[key].value])) as T;
  const show = (values: T): void => keys.forEach((key) => key in values && (members[key].value = values[key]));
  const initial = get();
  const element = html`<div class="controls">${keys.map((key) => members[key])}</div>`;
  const group = asControl(element, get, show) as Controls<T>;
  if (reset) element.append(html`<div class="control actions">${button("Reset", () => group.set(initial))}</div>`);
  return group;
}
