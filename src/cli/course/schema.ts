import {statSync} from "node:fs";
import {isAbsolute, join, posix} from "node:path";
import * as v from "valibot";
import {chapterNames, labNames, listPages} from "./catalogue.js";
import {isDueDate, isTimeZone} from "./due-date.js";

export const courseVersion = 1;

// Every scalar arrives as text, so that `title: 2027` and `seed: 007` stay as typed. Each message says what is allowed.

const text = (allowed: string, test: (value: string) => boolean = () => true) =>
  v.pipe(
    v.string(allowed),
    v.trim(),
    v.check((value) => value !== "" && test(value), allowed)
  );

const oneOf = <const T extends readonly string[]>(options: T) => v.picklist(options, `one of ${options.join(", ")}`);

const mapping = <const T extends v.ObjectEntries>(entries: T) =>
  v.strictObject(entries, (issue) =>
    issue.path && issue.expected !== "never" ? "required" : `the keys ${Object.keys(entries).join(", ")}`
  );

const listOf = <T extends v.GenericSchema>(item: T, name: (value: v.InferOutput<T>) => string) =>
  v.pipe(
    v.array(item, 'a list with "- " before each item, or [] for none'),
    v.checkItems(
      (value, index, all) => all.findIndex((other) => name(other) === name(value)) === index,
      "listed only once"
    )
  );

const flag = v.pipe(
  text("true or false", (value) => /^(true|false|yes|no)$/i.test(value)),
  v.transform((value) => /^(true|yes)$/i.test(value))
);

const points = v.pipe(
  text("a number above 0, such as 20 or 7.5", (value) => /^\d{1,6}(\.\d+)?$/.test(value) && Number(value) > 0),
  v.transform(Number)
);

const labEntries = mapping({
  name: oneOf(labNames),
  points: v.optional(points),
  due: v.optional(text("a date such as 2027-03-01, 2027-03-01 17:00 or 2027-03-01T17:00+01:00", isDueDate))
});

const namedLab = v.pipe(
  oneOf(labNames),
  v.transform((name): v.InferOutput<typeof labEntries> => ({name}))
);

const lab = v.lazy((input) => (typeof input === "string" ? namedLab : labEntries));

const fileIn = (folder: string, kind: string, extension: RegExp) =>
  v.pipe(
    text(kind, (path) => extension.test(path)),
    v.transform((path) => posix.normalize(path.replaceAll("\\", "/"))),
    v.check((path) => !isAbsolute(path) && !path.startsWith("../"), "a path inside the course's folder"),
    v.check(
      (path) => statSync(join(folder, path), {throwIfNoEntry: false})?.isFile() ?? false,
      `a file that exists in ${folder}`
    )
  );

const ownPage = (folder: string) =>
  v.pipe(
    fileIn(folder, "a Markdown file, such as pages/welcome.md", /\.md$/),
    v.transform((path) => path.slice(0, -".md".length)),
    v.regex(/^([\p{L}\p{N}][\p{L}\p{N}_-]*(\/|$))+$/u, "named with letters, digits, - and _, as it becomes an address"),
    v.check(
      (path) => !listPages().some((page) => page.path === path.toLowerCase()),
      "at an address that the textbook does not use: rename it, or move it to pages/"
    )
  );

const courseSchema = (folder: string) =>
  mapping({
    version: v.literal(String(courseVersion), String(courseVersion)),
    id: v.optional(text("up to 64 letters, digits, - and _", (value) => /^[\p{L}\p{N}_-]{1,64}$/u.test(value))),
    title: text("some text"),
    institution: v.optional(text("some text")),
    instructor: v.optional(text("some text")),
    logo: v.optional(fileIn(folder, "an SVG, PNG, JPEG, WebP or GIF file", /\.(svg|png|jpe?g|webp|gif)$/i)),
    chapters: v.optional(listOf(oneOf(chapterNames), String), [...chapterNames]),
    labs: v.optional(
      listOf(lab, ({name}) => name),
      [...labNames]
    ),
    pages: v.optional(listOf(ownPage(folder), String), []),
    convention: v.optional(oneOf(["scipy", "smith", "lozovsky"]), "scipy"),
    solutions: v.optional(flag, "true"),
    variants: v.optional(oneOf(["manual", "personal"]), "manual"),
    seed: v.optional(text("some text")),
    timezone: v.optional(text("a time zone such as UTC, Europe/Berlin or America/New_York", isTimeZone), "UTC")
  });

export type CourseFile = v.InferOutput<ReturnType<typeof courseSchema>>;

/** Validates the contents of a course.yaml whose paths start at `folder`. */
export function checkCourse(data: unknown, folder: string): v.SafeParseResult<ReturnType<typeof courseSchema>> {
  return v.safeParse(courseSchema(folder), data, {abortPipeEarly: true});
}
