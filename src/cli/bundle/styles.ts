import {readdir} from "node:fs/promises";
import {join} from "node:path";
import {sourceRoot} from "../package-paths.js";

/** A style sheet that imports the theme, then every other style sheet under src/, and the print rules last. */
export async function siteStyles(): Promise<string> {
  const rank = (file: string) => (file === "style.css" ? 0 : file === "print.css" ? 2 : 1);
  return (await readdir(sourceRoot, {recursive: true}))
    .filter((file) => file.endsWith(".css") && !file.startsWith("."))
    .sort()
    .sort((a, b) => rank(a) - rank(b))
    .map((file) => `@import ${JSON.stringify(join(sourceRoot, file))};\n`)
    .join("");
}
