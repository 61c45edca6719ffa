import {button} from "./controls.js";
import {html} from "./dom.js";

export function fileButton(label: string, onFile: (file: File) => void, accept?: string): HTMLElement {
  const input = html<HTMLInputElement>`<input type="file" hidden accept=${accept} aria-label=${label} />`;
  input.addEventListener("change", () => {
    const [file] = input.files ?? [];
    // Cleared, so that choosing the same file again counts as a change.
    input.value = "";
    if (file) onFile(file);
  });
  return html`<span>${button(label, () => input.click())}${input}</span>`;
}
