import fc from "fast-check";
import {expect, test} from "vitest";
import type {Task} from "../../src/grading/index.js";
import {choice, defineLab, freeText, numbers, roots, worksheet} from "../../src/grading/index.js";
import {markWork} from "../../src/grading/mark.js";
import {sandbox, verdictOn} from "./students.js";

const basics = {id: "t", title: "T", prompt: "?", hint: "Think.", weight: 12, tolerance: {relative: 1e-4}};

const labOf = (...tasks: Task[]) =>
  defineLab({
    name: "l",
    title: "L",
    variants: [0],
    personal: () => 0,
    given: String,
    steps: () => [{id: "s", title: "S", tasks}]
  });

const judge = (task: Task, ...answer: string[]) => verdictOn(labOf(task).sheet({number: 1}), "t", {t: answer});

test.each(["-0.5", "−0,5", "-5e-1", " -.50 "])("a number may be typed as %j", async (text) => {
  expect((await judge(numbers({...basics, labels: ["x"], key: [-0.5]}), text)).credit).toBe(1);
});

test("each field earns its share, and is told its own fault", async () => {
  const task = numbers({...basics, labels: ["a", "b", "c", "d"], key: [1.23456, 2, 3, 4]});
  expect(await judge(task, "1.23", "2", "three", "")).toEqual({
    credit: 0.375,
    said: expect.stringMatching(/^a: Close, but too few digits.* c: This cannot be read.* d: Not filled in\.$/)
  });
});

test("zeros in the right places earn nothing by themselves", async () => {
  expect((await judge(numbers({...basics, labels: ["a", "b"], key: [0, 7]}), "0", "0")).credit).toBe(0);
});

const pairs = roots({...basics, label: "Pole", key: [1, -1, 2, -2].map((im) => ({re: 0.5, im}))});

test("roots may come in any order, with i or j", async () => {
  const orders = fc.shuffledSubarray(["0.5+j", "0,5 − 1i", "2j+0.5", "5e-1-j2"], {minLength: 4});
  await fc.assert(
    fc.asyncProperty(orders, async (answer) => (await judge(pairs, ...answer)).credit === 1),
    {seed: 1}
  );
});

test("one root entered twice counts once", async () => {
  expect((await judge(pairs, "0.5+j", "0.5+j", "", "0.5-2j")).credit).toBe(0.5);
});

test("a course’s points are shared out by weight, and free text waits for a person", async () => {
  const pick = choice({id: "c", title: "C", prompt: "?", options: [{id: "y", text: "Y", why: "So.", right: true}]});
  const sheet = labOf(pick, freeText({id: "f", title: "F", prompt: "?", lookFor: "", weight: 3})).sheet({number: 1});
  const mark = await markWork(sheet, {answers: {c: ["y"], f: ["Because."]}, sandbox}, 10);
  expect(mark).toMatchObject({
    points: 2.5,
    outOf: 2.5,
    byHand: 7.5,
    tasks: [{points: 2.5}, {status: "by-hand", points: undefined}]
  });
});

test("a worksheet lists its values, and continues the one before", async () => {
  const {figure} = worksheet({id: "b", prompt: "", continues: ["a"]});
  const answers = {a: ["const k = sqrt(4) // two"], b: ["const Ω = k * PI\nconst r = roots([1, 0, k * 2])"]};
  expect(await figure!({answers, sandbox})).toEqual({lines: ["Ω = 6.2831853071796", "r = [0 + 2j, 0 - 2j]"]});
  expect((await figure!({answers: {b: ["const cube = 2 ^ 3"]}, sandbox})).note).toContain("not a power");
  expect(await figure!({answers: {b: answers.b}, sandbox})).toEqual({note: expect.stringContaining("line 1")});
});

test("a lab refuses two tasks with one id, and a variant that it does not have", () => {
  expect(() => labOf(pairs, pairs).sheet({number: 1})).toThrow('two tasks with the id "t"');
  expect(() => labOf(pairs).sheet({number: 2})).toThrow("variants 1 to 1, not 2");
});
