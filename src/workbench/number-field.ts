import type {Control} from "../figures/controls.js";
import {html, setText, uniqueId} from "../figures/dom.js";
import {parseNumber} from "../figures/typed-number.js";
import {tidy} from "./design/names.js";

interface NumberFieldOptions {
  label: string;
  /** Default: any positive number. */
  range?: readonly [number, number];
  /** What an empty field says. Without it, the field may not be left empty. */
  placeholder?: string;
}

/** A typed number, taken on Enter or on leaving the field. "44.1k" is 44100. Its value is NaN while it is empty. */
export function numberField({label, range = [1e-30, 1e30], placeholder}: NumberFieldOptions): Control<number> {
  const id = uniqueId();
  const input = html<HTMLInputElement>`<input
    type="text"
    autocomplete="off"
    spellcheck="false"
    id=${id}
    placeholder=${placeholder}
  />`;
  const complaint = html`<span class="workbench-complaint" role="alert"></span>`;
  const element = html`<div class="control workbench-field">
    <label for=${id}>${label}</label>
    <div class="workbench-entry">${input}</div>
    ${complaint}
  </div>`;
  let value = NaN;

  function complain(text: string): void {
    setText(complaint, text);
    input.ariaInvalid = text ? "true" : null;
  }
  function show(latest: number): void {
    value = latest;
    input.value = Number.isNaN(value) ? "" : String(tidy(value, 10));
    complain("");
  }
  function set(latest: number): void {
    show(latest);
    element.dispatchEvent(new Event("input", {bubbles: true}));
  }

  input.addEventListener("input", (event) => event.stopPropagation());
  input.addEventListener("change", () => {
    const text = input.value.trim();
    if (text === "" && placeholder) return set(NaN);
    const typed = (parseNumber(text.replace(/k$/i, "")) ?? NaN) * (/k$/i.test(text) ? 1000 : 1);
    if (/^[1-9]\d{0,2},\d{3}$/.test(text)) complain("Leave out the comma, or use a point.");
    else if (Number.isNaN(typed)) complain("Type a number.");
    else if (typed < range[0])
      complain(typed <= 0 && range[0] > 0 ? "It must be above 0." : `The least is ${range[0]}.`);
    else if (typed > range[1]) complain(`The most is ${range[1]}.`);
    else set(tidy(typed, 15));
  });
  Object.defineProperty(element, "value", {
    get: () => value,
    set: (latest) => Object.is(latest, value) || show(latest)
  });
  return Object.assign(element as Control<number>, {set});
}
