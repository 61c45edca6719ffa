import {existsSync, statSync} from "node:fs";
import {cp, mkdir, readdir, readFile, rename, rm, rmdir, writeFile} from "node:fs/promises";
import {dirname, join, posix} from "node:path";
import * as v from "valibot";
import {listFiles} from "../list-files.js";
import {refuseInsidePackage} from "../package-paths.js";
import {UserError} from "../user-error.js";

/** Lists the files that the build wrote into a folder. It replaces or removes no others. */
export const manifestName = ".unit-circle-site.json";

const incomingName = ".unit-circle-incoming";

const innerPath = v.pipe(
  v.string(),
  v.check((path) => path.split(/[\\/]/).every((name) => name !== "" && name !== ".."))
);
const manifestSchema = v.pipe(v.string(), v.parseJson(), v.object({version: v.literal(1), files: v.array(innerPath)}));

/** The files of the last build in `out`. Refuses a folder that is in use for something else. */
export async function claimOutput(out: string): Promise<string[]> {
  refuseInsidePackage(out);
  if (!existsSync(out)) return [];
  if (!statSync(out).isDirectory()) throw new UserError(`${out} is a file. --out must name a folder.`);
  const manifest = join(out, manifestName);
  if (existsSync(manifest)) {
    const result = v.safeParse(manifestSchema, await readFile(manifest, "utf8"));
    if (result.success) return result.output.files;
    throw new UserError(`${manifest} is damaged, or from a newer release. Remove ${out}, or choose another --out.`);
  }
  // A fresh gh-pages checkout has .git, and perhaps CNAME.
  const [other] = (await readdir(out)).filter((name) => !name.startsWith(".") && name !== "CNAME");
  if (other) {
    throw new UserError(
      `${out} holds files that unit-circle did not write, such as ${other}. Give --out a new or empty folder.`
    );
  }
  return [];
}

/** Puts the finished site in `out`, in place of the last one. Files that anyone else put there stay. */
export async function replaceOutput(site: string, out: string): Promise<void> {
  const previous = await claimOutput(out);
  const files = (await listFiles(site)).filter(
    (file) => file !== ".nojekyll" || previous.includes(file) || !existsSync(join(out, file))
  );
  const foreign = files.find((file) => !previous.includes(file) && existsSync(join(out, file)));
  if (foreign) throw new UserError(`${join(out, foreign)} is in the way, and unit-circle did not write it. Move it.`);

  const incoming = join(out, incomingName);
  const record = async (files: string[]) => {
    await writeFile(join(incoming, manifestName), JSON.stringify({version: 1, files}));
    await rename(join(incoming, manifestName), join(out, manifestName));
  };
  try {
    // Copying can fail, on a full disk say, so it is all done before the old site is touched. The rest is renaming.
    await cp(site, incoming, {recursive: true});
    await record([...new Set([...previous, ...files])]);
    // Pages last, so that none is ever there before the files it needs.
    const isEntrance = (file: string) => Number(!file.startsWith("_"));
    for (const file of files.toSorted((a, b) => isEntrance(a) - isEntrance(b))) {
      await mkdir(dirname(join(out, file)), {recursive: true});
      await rename(join(incoming, file), join(out, file));
    }
    for (const file of previous) if (!files.includes(file)) await removeWithEmptyFolders(out, file);
    await record(files);
  } finally {
    await rm(incoming, {recursive: true, force: true});
  }
}

async function removeWithEmptyFolders(out: string, file: string): Promise<void> {
  await rm(join(out, file), {force: true});
  for (let folder = posix.dirname(file); folder !== "."; folder = posix.dirname(folder)) {
    // Fails, as it should, unless the folder is empty.
    await rmdir(join(out, folder)).catch(() => {});
  }
}
