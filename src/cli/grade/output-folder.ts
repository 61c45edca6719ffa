import {createHash} from "node:crypto";
import {lstat, mkdir, readFile, rm, writeFile} from "node:fs/promises";
import {dirname, isAbsolute, join} from "node:path";
import {UserError} from "../user-error.js";

const digest = (content: string | Uint8Array): string => createHash("sha256").update(content).digest("hex");

/** The files that a run writes. A record of their digests lets the next run replace them, and nothing else. */
export class OutputFolder {
  private constructor(
    private readonly folder: string,
    /** By path from the folder. */
    private readonly digests: Map<string, unknown>
  ) {}

  static #recordIn = (folder: string): string => join(folder, ".written.json");

  static async open(folder: string): Promise<OutputFolder> {
    const record = await readFile(OutputFolder.#recordIn(folder), "utf8")
      .then(JSON.parse)
      .catch(() => ({}));
    return new OutputFolder(folder, new Map(Object.entries(record?.files ?? {})));
  }

  async #isOurs(name: string): Promise<boolean> {
    const path = join(this.folder, name);
    const entry = await lstat(path).catch(() => undefined);
    return !entry || (entry.isFile() && digest(await readFile(path)) === this.digests.get(name));
  }

  async assertFree(names: Iterable<string>): Promise<void> {
    for (const name of names) {
      if (await this.#isOurs(name)) continue;
      throw new UserError(
        `${join(this.folder, name)} exists, and this command did not write it or it has been changed since. ` +
          "Nothing was written. Move it away, or give another --out."
      );
    }
  }

  /** Writes all of `files` or, if one would replace somebody's work, none. Untouched feedback of an earlier run goes. */
  async write(files: ReadonlyMap<string, string>): Promise<void> {
    await this.assertFree(files.keys());
    const stale = [...this.digests.keys()].filter(
      (name) => !files.has(name) && !isAbsolute(name) && !name.includes("..")
    );
    try {
      await mkdir(this.folder, {recursive: true});
      for (const name of stale) if (await this.#isOurs(name)) await rm(join(this.folder, name), {force: true});
      for (const name of stale) this.digests.delete(name);
      try {
        for (const [name, content] of files) {
          await mkdir(dirname(join(this.folder, name)), {recursive: true});
          await writeFile(join(this.folder, name), content);
          this.digests.set(name, digest(content));
        }
      } finally {
        await writeFile(
          OutputFolder.#recordIn(this.folder),
          JSON.stringify({version: 1, files: Object.fromEntries(this.digests)})
        );
      }
    } catch (error) {
      throw new UserError(`The results could not be written. ${(error as Error).message}`);
    }
  }
}
