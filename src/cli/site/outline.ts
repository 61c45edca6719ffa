import {existsSync} from "node:fs";
import {join} from "node:path";
import {parseDocument} from "yaml";
import {listPages, type Course, type CoursePage} from "../course/index.js";
import {sourceRoot} from "../package-paths.js";
import {readText} from "../read-text.js";
import {UserError} from "../user-error.js";

export interface Page extends CoursePage {
  /** The folder that the page's path, imports and pictures start from. */
  root: string;
  file: string;
  title: string;
  summary?: string;
  /** Chapters only: the place in this course, from 1. */
  number?: number;
  frontMatter: Record<string, unknown>;
  /** The Markdown, with blank lines in place of the front matter so that line numbers hold. */
  text: string;
}

/** A course with its pages read: all that the build needs, as plain data. */
export interface Outline {
  course: Course;
  pages: Page[];
  /** The textbook's pages that this course does not have. */
  leftOut: Page[];
}

export async function readOutline(course: Course, {allowMissing = false} = {}): Promise<Outline> {
  const chapters = course.pages.filter(({kind}) => kind === "chapter");
  const read = async (page: CoursePage): Promise<Page> => {
    const root = page.kind === "own" ? course.folder : sourceRoot;
    const file = join(root, `${page.path}.md`);
    const source = allowMissing && !existsSync(file) ? "" : await readText(file);
    const {frontMatter, text} = splitFrontMatter(source, file);
    const heading = /^# +(.+?)(?: *\{#.*\})? *$/m.exec(text)?.[1].replace(/[$*`]/g, "");
    const title = page.kind === "home" ? course.settings.title : String(frontMatter.title ?? heading ?? page.path);
    const summary = frontMatter.summary ? String(frontMatter.summary) : undefined;
    return {...page, root, file, title, summary, number: chapters.indexOf(page) + 1 || undefined, frontMatter, text};
  };
  const leftOut = listPages().filter(({path}) => !course.settings.pages.includes(path));
  return {course, pages: await Promise.all(course.pages.map(read)), leftOut: await Promise.all(leftOut.map(read))};
}

function splitFrontMatter(source: string, file: string): Pick<Page, "frontMatter" | "text"> {
  const [block = "", yaml = ""] =
    /^(---[ \t]*\n(?:.*\n)*?)---[ \t]*$/m.exec(source.startsWith("---") ? source : "") ?? [];
  const document = parseDocument(yaml);
  const [fault] = document.errors;
  if (fault) {
    throw new UserError(`${file}:${fault.linePos?.[0].line}: in the front matter: ${fault.message.split("\n")[0]}`);
  }
  return {frontMatter: {...document.toJS()}, text: block.replace(/.+/g, "") + source.slice(block.length)};
}
