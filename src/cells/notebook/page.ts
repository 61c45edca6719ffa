import {button} from "../../figures/controls.js";
import {html, setText, uniqueId} from "../../figures/dom.js";
import {download} from "../../figures/download.js";
import {maxSourceLength} from "../limits.js";
import {compileInWorker} from "../sandbox/compiler.js";
import {fileButton} from "../../figures/file-button.js";
import {newCell, NotebookError} from "./notebook.js";
import {createNotice} from "./notice.js";
import {checkFileSize, readIpynb} from "./read-ipynb.js";
import {createSession} from "./session.js";
import {createShelf} from "./shelf.js";
import {writeIpynb} from "./write-ipynb.js";

const unsavedWarning =
  "Not saved: this browser's storage is full or blocked. Download your work before you leave this page.";

/** The Notebook page: the reader's notebooks, files in and out, and the cells of the one that is open. */
export function notebookPage(): HTMLElement {
  const shelf = createShelf(() => localStorage);
  const {element: notice, say} = createNotice();
  const session = createSession(shelf, say, refresh);
  const picker = html<HTMLSelectElement>`<select onchange=${() => session.open(picker.value)}></select>`;
  const title = html<HTMLInputElement>`<input type="text" maxlength="120" oninput=${rename} />`;
  const warning = html`<div class="notebook-warning" role="alert"></div>`;
  const body = html`<div></div>`;

  function refresh(): void {
    const current = session.current();
    setText(warning, shelf.hasUnsaved() ? unsavedWarning : "");
    if (!current) return;
    if (title.value !== current.notebook.title) title.value = current.notebook.title;
    if (picker.value !== current.id) listNotebooks();
    if (body.firstChild !== current.sheet.element) body.replaceChildren(current.sheet.element);
    // Each tab names its notebook in its address, so a reload comes back to the same one.
    if (location.hash !== `#notebook=${current.id}`) history.replaceState(null, "", `#notebook=${current.id}`);
  }

  function listNotebooks(): void {
    const options = shelf.list().map(({id, title}, i, all) => {
      const namesakes = all.slice(0, i).filter((other) => other.title === title).length;
      return new Option(`${title || "Untitled"}${namesakes ? ` (${namesakes + 1})` : ""}`, id);
    });
    picker.replaceChildren(...options);
    picker.value = session.current()?.id ?? "";
  }

  function rename(): void {
    session.current()!.notebook.title = title.value;
    session.save();
    listNotebooks();
  }

  async function openFile(chosen: File): Promise<void> {
    try {
      checkFileSize(chosen.size);
      session.add(readIpynb(new Uint8Array(await chosen.arrayBuffer())), "foreign");
      say(`${chosen.name} is open. Your other notebooks are in the list at the top.`);
    } catch (error) {
      const reason = error instanceof NotebookError ? error.message : `It could not be read (${error}).`;
      say(`${chosen.name} was not opened, and nothing has changed. ${reason}`);
    }
  }

  async function saveFile(): Promise<void> {
    const notebook = structuredClone(session.current()!.notebook);
    const name =
      notebook.title
        .toLowerCase()
        .match(/[\p{L}\p{M}\p{N}]+/gu)
        ?.join("-") ?? "notebook";
    download(`${name.slice(0, 80)}.ipynb`, await writeIpynb(notebook, compileInWorker), "application/x-ipynb+json");
  }

  function followAddress(): void {
    const fields = new URLSearchParams(location.hash.slice(1));
    const [id, code] = [fields.get("notebook"), fields.get("code")];
    if (code !== null && code.length <= maxSourceLength) {
      const title = fields.get("title")?.slice(0, 120) || "From a link";
      return session.add({title, cells: [newCell("code", code)]}, "foreign");
    }
    if (id && (id === session.current()?.id || session.open(id))) return;
    if (!session.current()) session.openAny();
    // Opening another notebook has cleared the message that says why.
    if (id) session.open(id);
    if (code !== null) say(`The link was not opened: its code has more than ${maxSourceLength} characters.`);
  }

  /** Takes up what another tab has saved, before the reader can type over it. */
  function catchUp(): void {
    const {id} = session.current()!;
    if (shelf.changedElsewhere(id)) session.open(id);
    listNotebooks();
  }

  addEventListener("hashchange", followAddress);
  addEventListener("focus", catchUp);
  addEventListener("pagehide", () => session.current()?.sheet.holdRunning());
  addEventListener("beforeunload", (event) => shelf.hasUnsaved() && event.preventDefault());
  followAddress();

  return html`<div class="notebook">
    <div class="notebook-bar">${field("Notebook", picker)}${field("Title", title)}</div>
    <div class="notebook-bar">
      ${button("New", () => session.add({title: "Untitled", cells: [newCell("code")]}, "own"))}
      ${fileButton("Open .ipynb", openFile, ".ipynb")} ${button("Download .ipynb", saveFile)}
      ${button("Delete notebook", session.remove)}
    </div>
    ${body}
    <div class="notebook-messages">${warning}${notice}</div>
  </div>`;
}

function field(label: string, control: HTMLElement): HTMLElement {
  control.id = uniqueId();
  return html`<div class="notebook-field"><label for=${control.id}>${label}</label>${control}</div>`;
}
