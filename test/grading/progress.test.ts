import {readFileSync} from "node:fs";
import {expect, test} from "vitest";
import {Progress, progressKey} from "../../src/grading/progress.js";

const owner = {course: "unit-circle", lab: "assignment", student: "S1024"};

function storageWith(entries: Record<string, string> = {}) {
  const items = new Map(Object.entries(entries));
  const state = {items, isFull: false};
  const storage = {
    getItem: (key: string) => items.get(key) ?? null,
    setItem(key: string, value: string) {
      if (state.isFull) throw new DOMException("", "QuotaExceededError");
      items.set(key, value);
    }
  };
  return Object.assign(state, {open: (who = owner) => new Progress(() => storage, who)});
}

test("progress saved by version 1 opens, under the key that it was saved at", () => {
  const json = readFileSync("test/fixtures/formats/lab-progress-v1.json", "utf8");
  const {work} = storageWith({'unit-circle:progress:["unit-circle","assignment","s1024"]': json}).open();
  expect(work).toMatchObject({name: "Студент Пример", variant: 3, answers: {"bp-edges": ["285", "315,0"]}});
});

test("work is kept apart by course, lab and student", () => {
  const {open} = storageWith();
  open().update({answers: {a: ["1"]}});
  for (const part of ["course", "lab", "student"]) expect(open({...owner, [part]: "other"}).work.answers).toEqual({});
  expect(open({...owner, student: " s1024"}).work.answers).toEqual({a: ["1"]});
});

test("two tabs add to each other’s work, even if neither hears of the other", () => {
  const {open} = storageWith();
  const [one, two] = [open(), open()];
  one.update({answers: {a: ["1"]}, variant: 4});
  two.update({answers: {b: ["2"]}});
  expect(open().work).toMatchObject({variant: 4, answers: {a: ["1"], b: ["2"]}});
});

test("when storage is full it says so, keeps the work, and saves it once there is room", () => {
  const storage = storageWith();
  const progress = storage.open();
  storage.isFull = true;
  progress.update({answers: {a: ["1"]}});
  expect(progress).toMatchObject({
    isSaved: false,
    problem: expect.stringContaining("full"),
    work: {answers: {a: ["1"]}}
  });
  storage.isFull = false;
  progress.update({answers: {b: ["2"]}});
  expect(progress.problem).toBeUndefined();
  expect(storage.open().work.answers).toEqual({a: ["1"], b: ["2"]});
});

test("when storage is blocked it says so before anything is typed", () => {
  const blocked = () => {
    throw new DOMException("", "SecurityError");
  };
  expect(new Progress(blocked, owner).problem).toContain("blocks storage");
});

test("work saved by a newer release is never overwritten", () => {
  const newer = '{"format":"unit-circle-progress","version":2}';
  const {items, open} = storageWith({[progressKey(owner)]: newer});
  const progress = open();
  progress.update({answers: {a: ["1"]}});
  expect(progress.problem).toContain("newer release");
  expect([...items.values()]).toEqual([newer]);
});

test("damaged work is set aside, and the student is told", () => {
  const {items, open} = storageWith({[progressKey(owner)]: '{"format":'});
  const progress = open();
  progress.update({answers: {a: ["1"]}});
  expect(progress).toMatchObject({isSaved: true, problem: expect.stringContaining("damaged")});
  expect([...items.values()]).toContain('{"format":');
});
