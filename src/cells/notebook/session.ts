import {exampleNotebook} from "./example.js";
import {newId, NotebookError} from "./notebook.js";
import type {Notebook} from "./notebook.js";
import type {Say} from "./notice.js";
import {createSheet} from "./sheet.js";
import type {Sheet} from "./sheet.js";
import type {SavedNotebook, Shelf} from "./shelf.js";

/** Which notebook this tab has open. Nothing here ever writes one notebook over another. */
export interface Session {
  current(): {id: string; notebook: SavedNotebook; sheet: Sheet} | undefined;
  /** Says why, and leaves things as they are, if the notebook cannot be read. */
  open(id: string): boolean;
  /** Opens the last notebook used, or any other, or the example. */
  openAny(): void;
  /** `foreign` code, from a file or a link, is held until the reader runs it. */
  add(notebook: Notebook, origin: "own" | "foreign"): void;
  save(): void;
  remove(): void;
}

export function createSession(shelf: Shelf, say: Say, onChange: () => void): Session {
  let current: ReturnType<Session["current"]>;

  function show(id: string, notebook: SavedNotebook): void {
    if (current?.id !== id) current?.sheet.holdRunning();
    current?.sheet.close();
    current = {id, notebook, sheet: createSheet(notebook, save, say)};
    shelf.setLastUsed(id);
    say("");
    onChange();
  }

  function save(): void {
    if (!current) return;
    if (shelf.save(current.id, current.notebook) === "conflict") {
      current.id = newId();
      current.notebook.title += " (copy)";
      shelf.save(current.id, current.notebook);
      say(`Another tab has changed or deleted this notebook, so yours is now a copy, “${current.notebook.title}”.`);
    }
    onChange();
  }

  function load(id: string): SavedNotebook | NotebookError {
    try {
      return shelf.load(id);
    } catch (error) {
      if (error instanceof NotebookError) return error;
      throw error;
    }
  }

  function open(id: string): boolean {
    const loaded = load(id);
    if (!(loaded instanceof NotebookError)) return (show(id, loaded), true);
    say(`That notebook was not opened. ${loaded.message}`);
    onChange();
    return false;
  }

  function shelve(notebook: SavedNotebook): void {
    const id = newId();
    shelf.save(id, notebook);
    show(id, notebook);
  }

  function add({title, cells}: Notebook, origin: "own" | "foreign"): void {
    const held = origin === "foreign" ? cells.filter(({kind}) => kind === "code").map(({id}) => id) : [];
    shelve({title, cells, held, deleted: []});
  }

  function openAny(): void {
    const readable = shelf.list().filter((entry) => entry.readable);
    const chosen = readable.find(({id}) => id === shelf.lastUsed()) ?? readable[0];
    if (chosen) open(chosen.id);
    else add(exampleNotebook(), "own");
  }

  function remove(): void {
    const {id, notebook, sheet} = current!;
    sheet.holdRunning();
    sheet.close();
    current = undefined;
    shelf.remove(id);
    openAny();
    say(`“${notebook.title}” was deleted.`, {label: "Undo", act: () => shelve(notebook)});
  }

  return {current: () => current, open, openAny, add, save, remove};
}
