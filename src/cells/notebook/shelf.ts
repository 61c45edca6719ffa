import * as v from "valibot";
import {cellIdSchema, checked, checkVersion, formatVersion, NotebookError, slidersSchema} from "./notebook.js";
import type {Cell, Notebook} from "./notebook.js";

/** A notebook with what this browser remembers about it. */
export interface SavedNotebook extends Notebook {
  /** The ids of the code cells that run only when the reader says so: from a file or a link, or stopped. */
  held: string[];
  /** The latest deletions, oldest first. */
  deleted: {cell: Cell; index: number}[];
}

/** `conflict`: another tab has changed or deleted the notebook since this one read it, and nothing was written. */
export type SaveOutcome = "saved" | "conflict" | "refused";

export interface Shelf {
  list(): {id: string; title: string; readable: boolean}[];
  /** Throws a NotebookError, and leaves the text as it is, if that cannot be read. */
  load(id: string): SavedNotebook;
  save(id: string, notebook: SavedNotebook): SaveOutcome;
  remove(id: string): void;
  changedElsewhere(id: string): boolean;
  /** Whether some notebook exists only in this tab's memory. */
  hasUnsaved(): boolean;
  lastUsed(): string | undefined;
  setLastUsed(id: string): void;
}

const prefix = "unit-circle:notebook:";
const lastUsedKey = "unit-circle:last-notebook";

const cell = v.object({
  id: cellIdSchema,
  kind: v.picklist(["code", "markdown"]),
  source: v.string(),
  sliders: slidersSchema
});
const saved = v.object({
  title: v.string(),
  cells: v.array(cell),
  held: v.array(v.string()),
  deleted: v.array(v.object({cell, index: v.number()}))
});

/** The reader's notebooks, each under its own key. Even reaching `storage()` throws when a browser blocks it. */
export function createShelf(storage: () => Storage): Shelf {
  const lastSeen = new Map<string, string | null>();
  /** What storage refused. It stays open to this tab, to be downloaded or saved later. */
  const unsaved = new Map<string, string>();
  const stored = (id: string): string | null => attempt(() => storage().getItem(prefix + id)) ?? null;
  const changedElsewhere = (id: string): boolean => stored(id) !== (lastSeen.get(id) ?? null);

  function remove(id: string): void {
    attempt(() => storage().removeItem(prefix + id));
    unsaved.delete(id);
    lastSeen.delete(id);
  }

  return {
    list() {
      const keys = attempt(() => Array.from({length: storage().length}, (_, i) => storage().key(i)!)) ?? [];
      const ids = keys.filter((key) => key.startsWith(prefix)).map((key) => key.slice(prefix.length));
      return [...new Set([...ids, ...unsaved.keys()])]
        .map((id) => {
          const title = attempt(() => read(unsaved.get(id) ?? stored(id)).title);
          return {id, title: title ?? "(cannot be opened)", readable: title !== undefined};
        })
        .sort((a, b) => a.title.localeCompare(b.title, undefined, {numeric: true}) || a.id.localeCompare(b.id));
    },
    load(id) {
      if (!unsaved.has(id)) lastSeen.set(id, stored(id));
      return read(unsaved.get(id) ?? stored(id));
    },
    save(id, notebook) {
      const text = JSON.stringify({version: formatVersion, ...notebook});
      const conflict = changedElsewhere(id);
      unsaved.delete(id);
      if (text === lastSeen.get(id)) return "saved";
      if (conflict) return "conflict";
      try {
        storage().setItem(prefix + id, text);
        lastSeen.set(id, text);
        return "saved";
      } catch {
        unsaved.set(id, text);
        return "refused";
      }
    },
    remove,
    changedElsewhere: (id) => !unsaved.has(id) && stored(id) !== null && changedElsewhere(id),
    hasUnsaved: () => unsaved.size > 0,
    lastUsed: () => attempt(() => storage().getItem(lastUsedKey)) ?? undefined,
    setLastUsed: (id) => attempt(() => storage().setItem(lastUsedKey, id))
  };
}

function read(text: string | null): SavedNotebook {
  if (text === null) throw new NotebookError("It is not saved in this browser.");
  const data = attempt(() => JSON.parse(text));
  checkVersion(data?.version);
  return checked(saved, data);
}

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
