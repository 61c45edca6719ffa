import {button} from "../figures/controls.js";
import {html, setText} from "../figures/dom.js";
import {download} from "../figures/download.js";
import type {Tone} from "../figures/readouts.js";
import {FormatError} from "../formats/index.js";
import {decodeText} from "../formats/table/decode-text.js";
import {copyText} from "../figures/copy-text.js";
import {largestDesignFile, readDesignFile, writeDesignFile, writeLink} from "./design/file.js";
import {pasteDialog} from "./design/paste-dialog.js";
import {fileButton} from "../figures/file-button.js";
import type {Store} from "./store.js";

export type Announce = (text: string, tone?: Tone) => void;

export function toolbar(store: Store, announce: Announce): HTMLElement {
  const undo = button("Undo", store.undo);
  const redo = button("Redo", store.redo);
  const pin = button("Pin to compare", () => {
    const {design, pinned} = store.state.workspace;
    store.replace(pinned ? {design} : {design, pinned: design});
  });
  const share = button("Copy link", async () => {
    const copied = await copyText(new URL(writeLink(store.state.workspace), location.href).href);
    announce(
      copied ? "Link copied. It holds the design, and never your signal." : "Copy the link from the address bar."
    );
  });
  const save = button("Save design", () =>
    download("design.json", writeDesignFile(store.state.workspace), "application/json")
  );
  const open = fileButton("Open design", (file) => void openDesign(file, store, announce));
  const dialog = pasteDialog(store, announce);
  const paste = button("Paste coefficients", () => dialog.showModal());

  pin.classList.add("workbench-pin");
  store.subscribe(({canUndo, canRedo, workspace, problem}) => {
    undo.disabled = !canUndo;
    redo.disabled = !canRedo;
    pin.disabled = Boolean(problem) && !workspace.pinned;
    setText(pin, workspace.pinned ? "Unpin" : "Pin to compare");
  });
  addEventListener("keydown", (event) => {
    const typing = event.target instanceof Element && event.target.matches('textarea, [type="text"]');
    const key = event.ctrlKey || event.metaKey ? event.key.toLowerCase() : "";
    if (typing || dialog.open || (key !== "z" && key !== "y")) return;
    event.preventDefault();
    if (key === "y" || event.shiftKey) store.redo();
    else store.undo();
  });
  return html`<div class="workbench-toolbar">
    <div class="workbench-buttons">${undo}${redo}${pin}</div>
    <div class="workbench-buttons">${paste}${open}${save}${share}</div>
    ${dialog}
  </div>`;
}

export async function openDesign(file: File, store: Store, announce: Announce): Promise<void> {
  try {
    if (file.size > 2 * largestDesignFile) throw new FormatError("The file is too long to be a design.");
    store.replace(readDesignFile(decodeText(new Uint8Array(await file.arrayBuffer()), undefined, [])));
    announce(`Opened ${file.name}.`);
  } catch (error) {
    if (!(error instanceof FormatError || error instanceof DOMException)) throw error;
    announce(`${file.name}: ${error.message}`, "bad");
  }
}
