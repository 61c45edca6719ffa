import {mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from "node:fs";
import {tmpdir} from "node:os";
import {dirname, join} from "node:path";
import {onTestFinished} from "vitest";
import {listFiles} from "../../src/cli/list-files.js";

/** A folder with these files in it, until the current test ends. */
export function folderWith(files: Record<string, string | Uint8Array> = {}): string {
  const folder = mkdtempSync(join(tmpdir(), "unit-circle-test-"));
  onTestFinished(() => rmSync(folder, {recursive: true, force: true}));
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), {recursive: true});
    writeFileSync(join(folder, name), contents);
  }
  return folder;
}

export async function contentsOf(folder: string): Promise<Record<string, string>> {
  return Object.fromEntries((await listFiles(folder)).map((file) => [file, readFileSync(join(folder, file), "utf8")]));
}
