import {readFileSync} from "node:fs";
import fc from "fast-check";
import {parseHTML} from "linkedom";
import {expect, test} from "vitest";
import {markWork} from "../../src/grading/mark.js";
import {readReport} from "../../src/grading/report/read.js";
import {UnreadableWork} from "../../src/grading/saved-work.js";
import {lab} from "../../src/labs/assignment/tasks.js";
import {keyOf, reportOf, sandbox} from "./students.js";

const stored = readFileSync("test/fixtures/formats/lab-report-v1.html", "utf8");
const read = (text: string) => readReport(Buffer.from(text));

test("a report written by version 1 opens, and earns the mark that it had", async () => {
  const {name, variant, answers, points} = read(stored);
  expect([name, variant, points]).toEqual(["Студент Пример", 3, 4]);
  expect((await markWork(lab.sheet({number: variant}), {answers, sandbox})).points).toBe(4);
});

test("any text comes back as it went in, and stays text", async () => {
  const pieces = fc.oneof(
    fc.constantFrom("</script>", "<!--", "<b>x</b>", '"', "\\", "\r\n", "\ud800", '<strong id="mark">9<'),
    fc.string({unit: "binary", maxLength: 5})
  );
  const text = fc.array(pieces, {maxLength: 6}).map((parts) => parts.join(""));
  const property = fc.asyncProperty(text, text, async (name, typed) => {
    const answers = {
      "bp-conclusions": [typed],
      "bp-edges": [typed, "1"],
      q5: [typed],
      recursion: [`throw ${JSON.stringify(typed)}`]
    };
    const html = await reportOf({name, answers});
    expect(read(html)).toMatchObject({name, answers, shownPoints: 0, isCutShort: false});
    expect(parseHTML(html).document.querySelectorAll("b, script, #mark")).toHaveLength(2);
  });
  await fc.assert(property, {seed: 2, numRuns: 25});
});

test("a whole report holds its plots, and refers to nothing outside itself", async () => {
  const html = await reportOf({answers: keyOf(lab.sheet({number: 1}))}, {plots: true});
  const {document} = parseHTML(html);
  expect(document.querySelectorAll(".charts > svg")).toHaveLength(29);
  expect(document.querySelectorAll("[src], [href], link")).toHaveLength(0);
});

test("cut at any byte, a report is either refused or read whole and known to be cut", () => {
  const {answers} = read(stored);
  const property = fc.property(fc.nat(stored.length - 10), (length) => {
    try {
      expect(read(stored.slice(0, length))).toMatchObject({answers, isCutShort: true});
    } catch (error) {
      expect(error).toBeInstanceOf(UnreadableWork);
    }
  });
  fc.assert(property, {seed: 3, numRuns: 300});
});

test("a report survives being saved in another encoding", () => {
  const utf16 = Buffer.from(`\ufeff${stored.replaceAll("\n", "\r\n")}`, "utf16le");
  for (const bytes of [
    utf16,
    Buffer.from(utf16).swap16(),
    Buffer.from(`\ufeff${stored}`),
    Buffer.from(stored.replace(/[^\n -~]/g, "é"), "latin1")
  ]) {
    expect(readReport(bytes)).toEqual(read(stored));
  }
});

test.each([
  ["", "empty"],
  ["%PDF-1.7", "PDF"],
  ["<!doctype html><html><p>Lab</p></html>", "not a lab report"],
  [stored.slice(0, 300), "cut short"],
  [stored + stored, "more than one report"],
  [stored.replace('"version":1', '"version":2'), "version 2"],
  [stored.replace('"variant":3', '"variant":"3"'), "damaged at variant"],
  [stored.replace('"student":"S1024"', '"student":" "'), "id is empty"],
  [stored.replace('"285"', `"${"9".repeat(20_001)}"`), "damaged at answers.bp-edges"]
])("a file that cannot be used is refused with the cause (%#)", (text, words) => {
  expect(() => read(text)).toThrow(words);
});
