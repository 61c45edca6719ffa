import {readdir} from "node:fs/promises";
import {join} from "node:path";

/** The files under `folder`, as sorted paths from it with / between the names. `enter` can rule out a subfolder. */
export async function listFiles(folder: string, enter: (path: string) => boolean = () => true): Promise<string[]> {
  const files: string[] = [];
  for (const entry of await readdir(folder, {withFileTypes: true})) {
    const path = join(folder, entry.name);
    if (!entry.isDirectory()) files.push(entry.name);
    else if (enter(path)) files.push(...(await listFiles(path, enter)).map((file) => `${entry.name}/${file}`));
  }
  return files.sort();
}
