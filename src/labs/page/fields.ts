import {html, uniqueId} from "../../figures/dom.js";
import type {Field} from "../../grading/index.js";
import {longestField} from "../../grading/task.js";

export interface FieldView {
  readonly element: HTMLElement;
  /** Shows a value that came from elsewhere: another tab, a report or a drag. */
  show(text: string): void;
}

export interface FieldEvents {
  input(text: string): void;
  submit(): void;
}

type Of<K extends Field["kind"]> = Field & {kind: K};

function typedView(
  control: HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement,
  field: Field,
  events: FieldEvents
): FieldView {
  control.oninput = () => events.input(control.value);
  const unit = field.kind === "number" && field.unit ? `, ${field.unit}` : "";
  return {
    element: html`<label class=${`lab-field lab-${field.kind}`}><span>${field.label}${unit}</span>${control}</label>`,
    show: (text) => void (control.value !== text && (control.value = text))
  };
}

function choiceView({options, label}: Of<"choice" | "menu">, events: FieldEvents): FieldView {
  const name = uniqueId();
  const radios = options.map(
    ({id}) => html<HTMLInputElement>`<input type="radio" name=${name} value=${id} oninput=${() => events.input(id)} />`
  );
  const labels = options.map(({text}, index) => html`<label>${radios[index]}<span>${text}</span></label>`);
  return {
    element: html`<div class="lab-choice" role="radiogroup" aria-label=${label}>${labels}</div>`,
    show: (text) => radios.forEach((radio) => (radio.checked = radio.value === text))
  };
}

/** A plain text box, which becomes a code editor once that has loaded. */
function codeView({label, starter}: Of<"code">, events: FieldEvents): FieldView {
  const box = html<HTMLTextAreaElement>`<textarea
    aria-label=${label}
    rows="8"
    spellcheck="false"
    maxlength=${longestField}
  ></textarea>`;
  const warning = html`<p class="lab-warning" role="alert"></p>`;
  const element = html`<div class="lab-code" aria-busy="true">${box}${warning}</div>`;
  let saved: string | undefined;
  let setSource = (source: string): void => void (box.value = source);
  let isShowing = false;

  function onChange(source: string): void {
    const tooLong = source.length > longestField;
    warning.textContent = tooLong ? `Not saved: code may be ${longestField} characters long at most.` : "";
    if (!isShowing && !tooLong) events.input((saved = source));
  }

  box.oninput = () => onChange(box.value);
  import("../../cells/editor.js")
    .then(({createEditor}) => {
      const editor = createEditor({source: box.value, label, onChange, onRun: events.submit});
      const hadFocus = document.activeElement === box;
      box.replaceWith(editor.element);
      setSource = editor.setSource;
      if (hadFocus) editor.focus();
    })
    .catch(() => {})
    .finally(() => (element.ariaBusy = "false"));

  return {
    element,
    show(text) {
      if (text === saved) return;
      saved = text;
      isShowing = true;
      setSource(text || starter);
      isShowing = false;
    }
  };
}

export function fieldView(field: Field, events: FieldEvents): FieldView {
  switch (field.kind) {
    case "choice":
      return choiceView(field, events);
    case "code":
      return codeView(field, events);
    case "text":
      return typedView(html`<textarea rows="5" maxlength=${longestField}></textarea>`, field, events);
    case "menu": {
      const options = field.options.map(({id, text}) => html`<option value=${id}>${text}</option>`);
      return typedView(
        html`<select>
          <option value="">Choose…</option>
          ${options}
        </select>`,
        field,
        events
      );
    }
    default:
      return typedView(
        html`<input type="text" maxlength="100" autocomplete="off" autocapitalize="off" spellcheck="false" />`,
        field,
        events
      );
  }
}
