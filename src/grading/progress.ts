import type {SavedWork} from "./saved-work.js";
import {readProgress, UnreadableWork, writeProgress} from "./saved-work.js";
import {studentKey} from "./variant.js";

/** Returns the browser's storage. Where storage is blocked, even asking for it throws. */
export type StorageSource = () => Pick<Storage, "getItem" | "setItem">;

export type Change = Partial<Pick<SavedWork, "name" | "variant" | "answers">>;

type Owner = Pick<SavedWork, "course" | "lab" | "student">;

export function progressKey({course, lab, student}: Owner): string {
  return `unit-circle:progress:${JSON.stringify([course, lab, studentKey(student)])}`;
}

function merge<T extends Change>(base: T, change: Change): T {
  return {...base, ...change, answers: {...base.answers, ...change.answers}};
}

/**
 * One student's work on one lab, saved at every change. A change is laid over what storage holds at that moment, so
 * two tabs add to each other's work. What cannot be saved is kept here, and goes out with the next change.
 */
export class Progress {
  readonly key: string;
  /** Why the work is not being saved, or what became of work saved before. For the student to read. */
  problem?: string;
  #stored: SavedWork;
  #unsaved?: Change;
  #damage?: string;

  constructor(
    private readonly storage: StorageSource,
    owner: Owner
  ) {
    this.key = progressKey(owner);
    this.#stored = {...owner, name: "", variant: 1, answers: {}, savedAt: new Date().toISOString()};
    this.sync();
  }

  get work(): SavedWork {
    return merge(this.#stored, this.#unsaved ?? {});
  }

  get isSaved(): boolean {
    return !this.#unsaved;
  }

  update(change: Change): void {
    this.#unsaved = merge(this.#unsaved ?? {}, change);
    this.sync();
  }

  /** Takes in what other tabs have saved, and saves what this one has not. */
  sync(): void {
    try {
      this.#load();
      if (this.#unsaved) {
        const work = {...this.work, savedAt: new Date().toISOString()};
        this.storage().setItem(this.key, writeProgress(work));
        this.#stored = work;
        this.#unsaved = undefined;
      }
      this.problem = this.#damage;
    } catch (error) {
      const cause =
        error instanceof UnreadableWork
          ? "a newer release of this site saved work here, which this page will not overwrite"
          : (error as Error).name === "QuotaExceededError"
            ? "the browser’s storage is full"
            : "the browser blocks storage for this site";
      this.problem = `Your work is not being saved: ${cause}. Download your report before you leave; it restores your work.`;
    }
  }

  #load(): void {
    const json = this.storage().getItem(this.key);
    if (json === null) return;
    try {
      this.#stored = readProgress(json);
    } catch (error) {
      if (!(error instanceof UnreadableWork) || error.isNewer) throw error;
      this.storage().setItem(`${this.key}:damaged`, json);
      this.#damage =
        "The work saved in this browser was damaged and has been set aside. If you have a report, restore from it.";
    }
  }
}
