import {existsSync, readdirSync, readFileSync, rmSync, writeFileSync} from "node:fs";
import {join} from "node:path";
import {parseHTML} from "linkedom";
import Papa from "papaparse";
import {expect, test} from "vitest";
import {runGrade} from "../../../src/cli/grade/command.js";
import {toCsv} from "../../../src/cli/grade/csv.js";
import {lab} from "../../../src/labs/assignment/tasks.js";
import {lab as mainsHum} from "../../../src/labs/mains-hum/tasks.js";
import {course, keyOf, ordinaryWork, reportOf} from "../../grading/students.js";
import {runCommand} from "../run-command.js";
import {contentsOf, folderWith} from "../scratch-folder.js";

const readCsv = (path: string) =>
  Papa.parse<Record<string, string>>(readFileSync(path, "utf8"), {header: true, skipEmptyLines: true}).data;
const quiet = {write() {}};
const gradeIn = (folder: string, options = {}) =>
  runGrade([folder], {out: join(folder, "grades.csv"), ...options}, quiet, quiet);

test("a class of 300 with every kind of bad file is graded, and each fault is reported", async () => {
  const files: Record<string, string> = {};
  const names = ["=1+1", "<b>x</b>", "Пётр Ёлкин", "../../CON", "a/b", "a:b"];
  for (let n = 0; n < 300; n++) {
    const work = ordinaryWork(n);
    if (names[n]) Object.assign(work, {student: names[n], name: names[n]});
    if (n === 10) work.answers = {...work.answers, recursion: ["function filter() { while (true) {} }"]};
    if (n === 11) Object.assign(work, {student: "S20", answers: {}, savedAt: "2027-01-01T10:00:00.000Z"});
    files[`in/${n % 2 ? "odd" : "even"}/${n}.html`] = await reportOf(n === 12 ? {...work, course: "optics"} : work);
  }
  files["in/odd/13.html"] = files["in/odd/13.html"].slice(0, 2000);
  files["in/even/14.html"] = files["in/even/14.html"].slice(0, -2000);
  files["in/odd/15.html"] = files["in/odd/15.html"].replace(/"points":[\d.]+/, '"points":100');
  files["in/even/18.html"] = files["in/even/18.html"].replace(/id="mark">[\d.]+/, 'id="mark">99');
  const folder = folderWith(files);

  const {code, stdout, stderr} = await runCommand(
    "grade",
    join(folder, "in"),
    join(folder, "nowhere"),
    "--out",
    join(folder, "grades.csv")
  );
  expect(code).toBe(0);
  expect(stdout).toContain("Graded 297 reports (5 with notes); 1 superseded; 3 not graded.");
  for (const line of [
    /Grading: 150 of 300 files/,
    /10.html: graded. The code ran too long/,
    /11.html: superseded. A duplicate.*20.html/,
    /12.html: not graded. It is a report for the course “optics”/,
    /13.html: not graded. The file is cut short/,
    /14.html: graded. The file is cut short, but its answers are whole/,
    /15.html: graded. The report claims 100 points, but its answers earn 72/,
    /18.html: graded. The report claims 99 points/,
    /nowhere: not graded. There is no such file/
  ]) {
    expect(stderr).toMatch(line);
  }

  const rows = readCsv(join(folder, "grades.csv"));
  for (const {file, points, out_of} of rows) {
    const n = Number(/(\d+)\.html/.exec(file)![1]);
    expect(Number(out_of) - Number(points), file).toBe(
      Number(n % 3 === 0) + Number(n % 5 === 0) + 4 * Number(n === 10)
    );
  }
  expect(rows.map(({name}) => name)).toEqual(expect.arrayContaining(["'=1+1", "<b>x</b>", "Пётр Ёлкин"]));
  expect(readFileSync(join(folder, "grades.csv"))[0]).toBe(0xef);

  const written = await contentsOf(join(folder, "grades-files"));
  expect(readdirSync(folder).sort()).toEqual(["grades-files", "grades.csv", "in"]);
  expect(Object.keys(written).filter((name) => /^feedback\/[\p{L}\p{N}-]+\.html$/u.test(name))).toHaveLength(297);
  for (const [name, text] of Object.entries(written)) {
    if (name.endsWith(".html")) expect(text, name).not.toContain("<b>");
    if (name.endsWith(".csv"))
      expect(
        Papa.parse<string[]>(text)
          .data.flat()
          .filter((cell) => /^[=+\-@]/.test(cell))
      ).toEqual([]);
  }
  expect(parseHTML(written["by-hand.html"]).document.querySelectorAll("blockquote")).toHaveLength(2 * 297);
  const q5 = readCsv(join(folder, "grades-files/summary.csv")).find(({task}) => task === "q5");
  expect(q5).toMatchObject({
    students: "297",
    right: "198",
    wrong: "99",
    mean: "0.67",
    commonest_feedback: expect.stringContaining("(99)")
  });
}, 600_000);

test("the course’s variant rule, points and due date decide, whatever the report says", async () => {
  const personal = {...course, id: "dsp", variants: "personal" as const, seed: "spring"};
  const own = keyOf(lab.sheet({student: "honest", seed: "spring"}));
  const folder = folderWith({
    "course.yaml":
      "version: 1\nid: dsp\ntitle: DSP\nvariants: personal\nseed: spring\nlabs:\n  - {name: assignment, points: 41, due: 2027-02-01}\n",
    "a.html": await reportOf(
      {student: "honest", answers: own},
      {settings: {...personal, labs: [{name: "assignment", points: 41}]}}
    ),
    "b.html": await reportOf({
      student: "picker",
      course: "dsp",
      answers: keyOf(lab.sheet({number: 1})),
      savedAt: "2027-02-02T00:00:01Z"
    }),
    "c.html": await reportOf({course: "dsp"}, {lab: mainsHum})
  });
  await gradeIn(folder, {course: folder});
  const [honest, picker] = readCsv(join(folder, "grades.csv"));
  expect(honest).toMatchObject({
    variant: "personal",
    points: "37",
    out_of: "37",
    by_hand_out_of: "4",
    "bp-conclusions": "",
    late: "no",
    notes: ""
  });
  expect(picker).toMatchObject({
    "bp-edges": "0",
    late: "yes",
    notes: expect.stringContaining("the course’s rule gives")
  });
  expect(readFileSync(join(folder, "grades-files/problems.csv"), "utf8")).toContain(
    "“mains-hum”, which this course does not have"
  );
});

test("a second run replaces its own files, drops feedback that is out of date, and reads none of them as reports", async () => {
  const folder = folderWith({"a.html": await reportOf({student: "a"}), "b.html": await reportOf({student: "b"})});
  await gradeIn(folder);
  rmSync(join(folder, "b.html"));
  writeFileSync(join(folder, "grades-files/feedback/notes.txt"), "mine");
  await gradeIn(folder);
  expect(readCsv(join(folder, "grades.csv"))).toHaveLength(1);
  expect(readCsv(join(folder, "grades-files/problems.csv"))).toEqual([]);
  expect(readdirSync(join(folder, "grades-files/feedback"))).toEqual([
    expect.stringMatching(/^assignment-a-/),
    "notes.txt"
  ]);
});

test.each(["grades.csv", "grades-files/by-hand.csv", "grades-files/summary.html"])(
  "%s is not overwritten once someone has edited it",
  async (name) => {
    const folder = folderWith({"a.html": await reportOf({})});
    await gradeIn(folder);
    writeFileSync(join(folder, name), "marked by hand");
    const before = await contentsOf(folder);
    await expect(gradeIn(folder)).rejects.toThrow("did not write it or it has been changed");
    expect(await contentsOf(folder)).toEqual(before);
  }
);

test("with nothing to grade it fails, and writes nothing", async () => {
  const folder = folderWith({"notes.txt": "hello"});
  await expect(gradeIn(folder)).rejects.toThrow("No report could be graded");
  expect(existsSync(join(folder, "grades.csv"))).toBe(false);
});

test("no text becomes a formula, whichever separator the spreadsheet expects", () => {
  const cells = ["+7", " @SUM(1)", "-2\nmore", "x;=1+1", 7.5];
  expect(toCsv([cells])).toBe(`\ufeff'+7,' @SUM(1),"'-2\nmore","x;'=1+1",7.5\r\n`);
  expect(toCsv([["x,=1+1", 7.5]], true)).toBe(`\ufeff"x,'=1+1";7,5\r\n`);
});
