import {existsSync} from "node:fs";
import {stat} from "node:fs/promises";
import {basename, join} from "node:path";
import {manifestName} from "../build/output-folder.js";
import {listFiles} from "../list-files.js";

// Only what a site is made from, so that a log or an editor's backup in the folder starts no build.
const sources = /\.(md|ya?ml|[jt]s|json|css|[ct]sv|dat|svg|png|jpe?g|webp|gif|pdf|wav|mp[34])$/i;

const isSourceFolder = (path: string) =>
  !/^(\.|node_modules$)/.test(basename(path)) && !existsSync(join(path, manifestName));

/**
 * A text that changes whenever a source under `folders` does. Polling this works on every file system, and can stay
 * out of node_modules, where a recursive fs.watch would go.
 */
export async function fingerprint(folders: string[]): Promise<string> {
  const lines: string[] = [];
  for (const folder of folders) {
    // A file may go between being listed and being read; the next look will see that.
    for (const file of await listFiles(folder, isSourceFolder).catch(() => [])) {
      const status = sources.test(file) && (await stat(join(folder, file)).catch(() => false as const));
      if (status) lines.push(`${file} ${status.mtimeMs} ${status.size}`);
    }
  }
  return lines.join("\n");
}
