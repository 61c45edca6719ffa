import {readFileSync} from "node:fs";
import {join} from "node:path";
import fc from "fast-check";
import {describe, expect, test} from "vitest";
import {loadCourse} from "../../src/cli/course/index.js";
import {parseCourse} from "../../src/cli/course/parse.js";
import {UserError} from "../../src/cli/user-error.js";
import {folderWith} from "./scratch-folder.js";

const fixture = "test/fixtures/formats/course-1";
const text = readFileSync(join(fixture, "course.yaml"), "utf8");
const load = (yaml: string | Uint8Array) =>
  loadCourse(folderWith({"course.yaml": yaml, "logo.svg": "", "pages/week-1.md": "", "index.md": "", "a b.md": ""}));
const start = "version: 1\ntitle: Filters\n";

test("a course.yaml of version 1 opens with every key", async () => {
  const {settings, logo} = await loadCourse(fixture);
  expect(logo).toBe("logo.svg");
  expect(settings).toEqual({
    id: "dsp-201",
    title: "Signals & <Systems>: Цифровые фильтры",
    institution: "École d'exemple",
    instructor: "The teaching team",
    convention: "smith",
    solutions: false,
    variants: "personal",
    seed: "007",
    labs: [{name: "assignment", points: 7.5, due: "2027-07-01T17:00:00+02:00"}],
    pages:
      "index chapters/gain chapters/notch chapters/z-transform labs/assignment notebook workbench pages/week-1 sources".split(
        " "
      )
  });
});

test("a version and a title give the whole textbook", async () => {
  const {settings} = await load("version: 1\ntitle: Filters 2.0\n");
  expect(settings).toMatchObject({id: "filters-2-0", convention: "scipy", solutions: true, variants: "manual"});
  expect(settings.pages).toHaveLength(19);
});

test("a key with nothing after it counts as absent, and a list with nothing in it as empty", async () => {
  const {settings} = await load(`${start}instructor:\nchapters:\nlabs:\n  - name: assignment\n    due:\npages:\n`);
  expect(settings.instructor).toBeUndefined();
  expect(settings.pages).toEqual(["index", "labs/assignment", "notebook", "workbench", "sources"]);
});

const utf16 = (text: string) => Buffer.from(text, "utf16le");
test.for([
  ["CRLF", text.replaceAll("\n", "\r\n")],
  ["a byte-order mark", `\ufeff${text}`],
  ["UTF-16 LE and CRLF", utf16(`\ufeff${text.replaceAll("\n", "\r\n")}`)],
  ["UTF-16 BE", utf16(`\ufeff${text}`).swap16()],
  ["UTF-16 with no mark", utf16(text)],
  ["a backslash in a path", text.replace("pages/", "pages\\")]
] as const)("a file saved with %s reads the same", async ([, saved]) => {
  expect((await load(saved)).settings).toEqual((await loadCourse(fixture)).settings);
});

test("a file in a code page is refused, not misread", async () => {
  await expect(load(Buffer.from("version: 1\ntitle: École\n", "latin1"))).rejects.toThrow(
    /yaml:2: .*Save the file as UTF-8/
  );
});

test.for([
  ["2027-01-15", "Europe/Berlin", "2027-01-15T22:59:59Z"],
  ["2027-03-14 01:30", "America/New_York", "2027-03-14T06:30:00Z"],
  ["2027-03-14 03:30", "America/New_York", "2027-03-14T07:30:00Z"],
  ["2027-06-01T09:00", "Asia/Kolkata", "2027-06-01T03:30:00Z"],
  ["2027-06-01T09:00-03:00", "Asia/Tokyo", "2027-06-01T12:00:00Z"],
  ["2028-02-29", "UTC", "2028-02-29T23:59:59Z"]
])("the due date %s in %s is the instant %s", async ([due, zone, instant]) => {
  const {settings} = await load(`${start}timezone: ${zone}\nlabs:\n  - name: assignment\n    due: ${due}\n`);
  expect(Date.parse(settings.labs[0].due!)).toBe(Date.parse(instant));
});

describe("a mistake gets its file, line and key, and what is allowed", () => {
  const lab = "labs:\n  - name: assignment\n    ";
  test.for([
    ["chapters:\n  - notch\n  - notches", '5: chapters[2] is "notches", but must be one of z-transform, notch,'],
    ["chapters: [gain,\n  gain]", "4: chapters[2] repeats an earlier item"],
    ["chapters: notch", '3: chapters is "notch", but must be a list'],
    ["\n\nsolution: false", "5: solution is not a key here. Allowed: the keys version, id, title,"],
    ["solutions: never", '3: solutions is "never", but must be true or false'],
    ["convention: matlab", '3: convention is "matlab", but must be one of scipy, smith, lozovsky'],
    ["labs: [hum]", '3: labs[1] is "hum", but must be one of worked-example, assignment,'],
    ["labs:\n  - points: 3", "4: labs[1].name is missing"],
    [`${lab}points: -1`, '5: labs[1].points is "-1", but must be a number above 0'],
    [`${lab}due: 2027-02-29`, '5: labs[1].due is "2027-02-29", but must be a date such as'],
    [`${lab}due: 01/02/2027`, '5: labs[1].due is "01/02/2027", but must be a date such as'],
    [`${lab}deadline: soon`, "5: labs[1].deadline is not a key here. Allowed: the keys name, points, due"],
    ["timezone: Berlin", '3: timezone is "Berlin", but must be a time zone such as'],
    ["logo: crest.png", '3: logo is "crest.png", but must be a file that exists'],
    ["pages: [../outside.md]", '3: pages[1] is "../outside.md", but must be a path inside'],
    ["pages: [index.md]", '3: pages[1] is "index.md", but must be at an address that the textbook does not use'],
    ["pages: [a b.md]", '3: pages[1] is "a b.md", but must be named with letters'],
    ["title: Again", '3: cannot read "title: Again". Map keys must be unique'],
    ["instructor: Office: B12", "Put quotes around text that contains a colon"],
    ["chapters:\n\t- notch", '4: cannot read "- notch". Tabs are not allowed']
  ])("%j", async ([yaml, message]) => {
    await expect(load(`${start}${yaml}\n`)).rejects.toThrow(/^\d/.test(message) ? `course.yaml:${message}` : message);
  });

  test("all mistakes are given at once, in the file's order", async () => {
    await expect(load("variants: some\nid: a b\n")).rejects.toThrow(
      /Add "version: 1".*\n.*title is missing.*\n.*:1: variants.*\n.*:2: id/
    );
  });
});

test("a newer version is refused before anything else is judged", async () => {
  await expect(load("colour: blue\nversion: 2\n")).rejects.toThrow(
    /:2: version is 2, .* Install a newer unit-circle\.$/
  );
});

test("a folder with no course.yaml says how to get one", async () => {
  await expect(loadCourse(folderWith())).rejects.toThrow("unit-circle init");
});

test("however the file is garbled, it opens or the error names it", () => {
  const garbage = fc.string({unit: fc.constantFrom(..."-:[]{}&*!|>'\"#?,% \n\ta1"), maxLength: 6});
  const edit = fc.tuple(fc.nat(text.length), fc.nat(20), garbage);
  const file = join(fixture, "course.yaml");
  fc.assert(
    fc.property(fc.array(edit, {maxLength: 3}), (edits) => {
      const garbled = edits.reduce((yaml, [at, cut, put]) => yaml.slice(0, at) + put + yaml.slice(at + cut), text);
      try {
        return parseCourse(garbled, file).title !== "";
      } catch (error) {
        return error instanceof UserError && error.message.startsWith(file);
      }
    }),
    {seed: 6, numRuns: 1000}
  );
});
