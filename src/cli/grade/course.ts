import {existsSync} from "node:fs";
import {join} from "node:path";
import {Option} from "commander";
import type {CourseSettings} from "../../figures/course-settings.js";
import type {Lab} from "../../grading/index.js";
import {markedLabs} from "../../labs/catalogue.js";
import {loadCourse} from "../course/index.js";
import {packageRoot} from "../package-paths.js";

export interface MarkedCourse {
  readonly settings: CourseSettings;
  /** The course's labs that carry marks, in its order. */
  readonly labs: ReadonlyMap<string, Lab>;
}

export function courseOption(): Option {
  return new Option(
    "--course <dir>",
    "the course's folder (default: this one if it has a course.yaml, else the standard course)"
  );
}

export async function loadMarkedCourse(location?: string): Promise<MarkedCourse> {
  const {settings} = await loadCourse(location ?? (existsSync("course.yaml") ? "." : join(packageRoot, "data")));
  const labs = new Map<string, Lab>();
  for (const {name} of settings.labs) {
    const load = markedLabs.get(name);
    if (load) labs.set(name, (await load()).lab);
  }
  return {settings, labs};
}
