import {courseSettings} from "../figures/course-settings.js";
import {html} from "../figures/dom.js";
import {highlight} from "./highlight.js";
import type {LiveCell} from "./live-cell.js";
import {notebookLink} from "./notebook-link.js";

/** Code that the reader can edit and run. It is plain text until first used; only then do the editor and engine load. */
export function editableCell(original: string): HTMLElement {
  const draft = keptDraft(original);
  let source = draft.read();
  let live: Promise<LiveCell> | undefined;

  const listing = html`<div class="cell-listing" onclick=${onClick} onkeydown=${onKeyDown}>
    <pre aria-hidden="true">${source.split("\n").map((_, i) => `${i + 1}\n`)}</pre>
    <pre tabindex="0" role="group" aria-label="Code to edit">${highlight(source)}</pre>
  </div>`;
  const status = html`<span class="cell-status" role="status"></span>`;
  const link = html<HTMLAnchorElement>`<a class="cell-link">Open in notebook</a>`;
  const action = (label: string, act: (cell: LiveCell) => void, style = ""): HTMLElement =>
    html`<button type="button" class="button ${style}" onclick=${() => use(act)}>${label}</button>`;
  const element = html`<div class="cell editable-cell">
    ${listing}
    <div class="cell-bar">
      ${action("Run", (cell) => cell.run(), "primary")} ${action("Edit", (cell) => cell.edit())}
      ${action("Reset", (cell) => cell.reset(original))}
      <kbd class="cell-hint">Shift-Enter runs</kbd>${status}${courseSettings().pages.includes("notebook") ? link : ""}
    </div>
  </div>`;

  function onChange(latest: string): void {
    draft.write((source = latest));
    link.href = notebookLink(source, `From “${document.querySelector("h1")?.textContent ?? document.title}”`);
  }

  function onClick({clientX: x, clientY: y}: MouseEvent): void {
    // A reader who drags across the code wants to copy it.
    if (getSelection()?.isCollapsed !== false) use((cell) => cell.edit({x, y}));
  }

  function onKeyDown({key, shiftKey}: KeyboardEvent): void {
    if (key === "Enter") use((cell) => (cell.edit(), shiftKey && cell.run()));
  }

  async function use(act: (cell: LiveCell) => void): Promise<void> {
    if (!live) status.textContent = "Loading the editor…";
    live ??= import("./live-cell.js").then(({liveCell}) => liveCell({element, listing, status, source, onChange}));
    try {
      act(await live);
    } catch {
      live = undefined;
      status.textContent = "The editor did not load. Check the connection, and reload the page.";
    }
  }

  onChange(source);
  return element;
}

/** An edit lasts as long as the tab, where the browser allows. Work to keep belongs in the notebook. */
function keptDraft(original: string): {read(): string; write(source: string): void} {
  const key = `unit-circle:cell:${original}`;
  const attempt = (act: () => string | null | void): string => {
    try {
      return act() ?? original;
    } catch {
      return original;
    }
  };
  return {
    read: () => attempt(() => sessionStorage.getItem(key)),
    write: (source) =>
      attempt(() => (source === original ? sessionStorage.removeItem(key) : sessionStorage.setItem(key, source)))
  };
}
