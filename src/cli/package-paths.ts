import {existsSync, readFileSync, realpathSync} from "node:fs";
import {basename, dirname, join, resolve, sep} from "node:path";
import {fileURLToPath} from "node:url";
import {UserError} from "./user-error.js";

/** This file is two folders deep in the package, both as source (src/cli) and compiled (lib/cli). */
export const packageRoot = resolve(fileURLToPath(import.meta.url), "../../..");

/** The textbook's pages and the modules they import. */
export const sourceRoot = join(packageRoot, "src");

/** False in a checkout of the repository. */
export const isInstalled = basename(dirname(packageRoot)) === "node_modules";

export const packageVersion: string = JSON.parse(readFileSync(join(packageRoot, "package.json"), "utf8")).version;

/** The next `npm install` would wipe whatever was written there. */
export function refuseInsidePackage(folder: string): void {
  let existing = resolve(folder);
  while (!existsSync(existing)) existing = dirname(existing);
  if (isInstalled && (realpathSync(existing) + sep).startsWith(packageRoot + sep)) {
    throw new UserError(`${folder} is inside the installed unit-circle package. Choose a folder of your own.`);
  }
}
