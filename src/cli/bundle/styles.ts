import {join} from "node:path";
import {listFiles} from "../list-files.js";
import {sourceRoot} from "../package-paths.js";

/** A style sheet that imports the theme, then every other style sheet under src/, and the print rules last. */
export async function siteStyles(): Promise<string> {
  const rank = (file: string) => (file === "style.css" ? 0 : file === "print.css" ? 2 : 1);
  return (await listFiles(sourceRoot))
    .filter((file) => file.endsWith(".css") && !file.startsWith("."))
    .sort((a, b) => rank(a) - rank(b))
    .map((file) => `@import ${JSON.stringify(join(sourceRoot, file))};\n`)
    .join("");
}
