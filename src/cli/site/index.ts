import {cp, writeFile} from "node:fs/promises";
import {join} from "node:path";
import type {Course} from "../course/index.js";
import {runFramework} from "../framework/index.js";
import {writeServiceWorker} from "../offline/index.js";
import {withScratchFolder} from "../scratch.js";
import {UserError} from "../user-error.js";
import {readOutline} from "./outline.js";

export interface SiteOptions {
  /** Builds just these pages, such as "chapters/notch". Numbers, links and the sidebar are still the whole course's. */
  only?: string[];
  /** Puts up with pages of the textbook that are not written yet. */
  allowMissing?: boolean;
  /** Whether the site keeps itself for use offline. Default true. */
  offline?: boolean;
  signal?: AbortSignal;
}

/** Writes a course's site into the folder `out`, and returns warnings. If the build fails, nothing is written. */
export async function buildSite(course: Course, out: string, options: SiteOptions = {}): Promise<string[]> {
  const {only = course.settings.pages, allowMissing = false, offline = true, signal} = options;
  const unknown = only.find((path) => !course.settings.pages.includes(path));
  if (unknown) throw new UserError(`There is no page "${unknown}". The pages are ${course.settings.pages.join(", ")}.`);
  const outline = await readOutline(course, {allowMissing});
  return withScratchFolder(async (stage) => {
    const {output, warnings} = await runFramework(stage, {outline, only, offline}, signal);
    if (offline) await writeServiceWorker(output);
    // Without it, GitHub Pages drops the folders whose names start with an underscore.
    await writeFile(join(output, ".nojekyll"), "");
    await cp(output, out, {recursive: true});
    return warnings;
  });
}
