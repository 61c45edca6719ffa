import {join} from "node:path";
import {fileURLToPath} from "node:url";

/** This file is two folders deep in the package, both as source (src/cli) and compiled (lib/cli). */
export const packageRoot = fileURLToPath(new URL("../..", import.meta.url));

/** The textbook's pages and the modules they import. */
export const sourceRoot = join(packageRoot, "src");
