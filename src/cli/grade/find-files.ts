import {readdir, realpath, stat} from "node:fs/promises";
import {join} from "node:path";

/** Something that the instructor should know about a file. */
export interface Problem {
  readonly file: string;
  readonly student?: string;
  readonly outcome: "not graded" | "superseded" | "graded";
  readonly message: string;
}

export function reasonOf(error: unknown): string {
  const {code, message} = error as NodeJS.ErrnoException;
  if (code === "ENOENT") return "There is no such file or folder.";
  return code === "EACCES" || code === "EPERM" ? "There is no permission to read it." : message;
}

const isClutter = (name: string): boolean => /^(\.|__MACOSX$|Thumbs\.db$|desktop\.ini$)/.test(name);

/** Every file under `paths`, once each and in a fixed order, but for hidden files and those at or under `ignored`. */
export async function findFiles(
  paths: readonly string[],
  ignored: readonly string[]
): Promise<{files: string[]; problems: Problem[]}> {
  const seen = new Set(await Promise.all(ignored.map((path) => realpath(path).catch(() => path))));
  const files: string[] = [];
  const problems: Problem[] = [];

  async function visit(path: string): Promise<void> {
    try {
      const real = await realpath(path);
      if (seen.has(real)) return;
      seen.add(real);
      const entry = await stat(path);
      if (entry.isFile()) return void files.push(path);
      if (!entry.isDirectory()) throw new Error("This is neither a file nor a folder.");
      for (const name of (await readdir(path)).sort()) if (!isClutter(name)) await visit(join(path, name));
    } catch (error) {
      problems.push({file: path, outcome: "not graded", message: reasonOf(error)});
    }
  }

  for (const path of paths) await visit(path);
  return {files, problems};
}
