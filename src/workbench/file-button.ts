import {button} from "../figures/controls.js";
import {html} from "../figures/dom.js";

export function fileButton(label: string, onFile: (file: File) => void): HTMLElement {
  const input = html<HTMLInputElement>`<input type="file" hidden aria-label=${label} />`;
  input.addEventListener("change", () => {
    const [file] = input.files ?? [];
    // Cleared, so that choosing the same file again counts as a change.
    input.value = "";
    if (file) onFile(file);
  });
  return html`<span>${button(label, () => input.click())}${input}</span>`;
}
