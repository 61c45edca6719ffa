import {existsSync, statSync} from "node:fs";
import {dirname, join, resolve} from "node:path";
import type {CourseSettings} from "../../figures/course-settings.js";
import {readText} from "../read-text.js";
import {UserError} from "../user-error.js";
import {listPages, type CoursePage} from "./catalogue.js";
import {resolveDueDate} from "./due-date.js";
import {parseCourse} from "./parse.js";

export {listPages, type CoursePage, type PageKind} from "./catalogue.js";

export interface Course {
  /** The absolute path of the folder that holds course.yaml. */
  folder: string;
  /** What every page is told. */
  settings: CourseSettings;
  pages: CoursePage[];
  /** A path from `folder`. */
  logo?: string;
}

/** Reads and validates a course, given its folder or the course.yaml in it. */
export async function loadCourse(location: string): Promise<Course> {
  const file = statSync(location, {throwIfNoEntry: false})?.isFile() ? location : join(location, "course.yaml");
  if (!existsSync(file)) {
    throw new UserError(`${file} does not exist. Name a course's folder, or make one with "unit-circle init DIR".`);
  }
  const course = parseCourse(await readText(file), file);
  const {title, institution, instructor, convention, solutions, variants, timezone} = course;
  const {id = toCourseId(title), seed = id} = course;
  const labs = course.labs.map((lab) => (lab.due ? {...lab, due: resolveDueDate(lab.due, timezone)} : lab));
  const pages = listPages(
    course.chapters,
    labs.map(({name}) => name),
    course.pages
  );
  const paths = pages.map(({path}) => path);
  return {
    folder: resolve(dirname(file)),
    settings: {id, title, institution, instructor, convention, solutions, variants, seed, labs, pages: paths},
    pages,
    logo: course.logo
  };
}

export function toCourseId(name: string): string {
  const words = name.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ["course"];
  return [...words.join("-")].slice(0, 64).join("");
}
