import {cp, mkdtemp, realpath, rm} from "node:fs/promises";
import {tmpdir} from "node:os";
import {join} from "node:path";
import type {Course} from "../course/index.js";
import {runFramework} from "../framework/index.js";
import {UserError} from "../user-error.js";
import {readOutline} from "./outline.js";

export interface SiteOptions {
  /** Builds just these pages, such as "chapters/notch". Numbers, links and the sidebar are still the whole course's. */
  only?: string[];
  /** Puts up with pages of the textbook that are not written yet. */
  allowMissing?: boolean;
}

/** Writes a course's site into the folder `out`, and returns warnings. */
export async function buildSite(course: Course, out: string, options: SiteOptions = {}): Promise<string[]> {
  const {only = course.settings.pages, allowMissing = false} = options;
  const unknown = only.find((path) => !course.settings.pages.includes(path));
  if (unknown) throw new UserError(`There is no page "${unknown}". The pages are ${course.settings.pages.join(", ")}.`);
  const outline = await readOutline(course, {allowMissing});
  const stage = await realpath(await mkdtemp(join(tmpdir(), "unit-circle-")));
  try {
    const {output, warnings} = await runFramework(stage, {outline, only, allowMissing});
    await cp(output, out, {recursive: true});
    return warnings;
  } finally {
    await rm(stage, {recursive: true, force: true});
  }
}
