import {createHash} from "node:crypto";
import {readFile, writeFile} from "node:fs/promises";
import {join} from "node:path";
import {bundle} from "../bundle/esbuild.js";
import {listFiles} from "../list-files.js";
import {sourceRoot} from "../package-paths.js";

const address = "service-worker.js";

/** A lecture's video should not be pushed to every visitor. */
const largestKept = 10_000_000;

/** Writes the service worker of a finished site. It differs whenever any file does, which makes browsers update. */
export async function writeServiceWorker(site: string): Promise<void> {
  const hash = createHash("sha256");
  const files: string[] = [];
  for (const file of await listFiles(site)) {
    const contents = await readFile(join(site, file));
    hash.update(file).update(contents);
    // Browsers that have service workers take KaTeX's WOFF2 fonts.
    if (contents.length <= largestKept && !/\.(ttf|woff)$/.test(file)) files.push(file);
  }
  const [{contents}] = await bundle({
    entryPoints: [join(sourceRoot, "cli/offline/service-worker.ts")],
    format: "iife",
    define: {SITE: JSON.stringify({edition: hash.digest("hex").slice(0, 16), files})}
  });
  await writeFile(join(site, address), contents);
}

/** For the head of a page; `root` leads from there to the site's root. Without HTTPS the site just stays online. */
export function registrationScript(root: string): string {
  return `<script>addEventListener("load", () => navigator.serviceWorker?.register("${root}${address}").catch(console.warn));</script>`;
}
