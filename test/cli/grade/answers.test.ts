import {expect, test} from "vitest";
import {lab} from "../../../src/labs/mains-hum/tasks.js";
import {runCommand} from "../run-command.js";
import {folderWith} from "../scratch-folder.js";

test("answers --json prints the key as numbers", async () => {
  const {variant, parameters, tasks} = JSON.parse((await runCommand("answers", "--variant", "2", "--json")).stdout);
  expect([variant, parameters]).toEqual([2, {F0: 200, K0: 20}]);
  expect(tasks).toContainEqual(
    expect.objectContaining({id: "bp-settling", step: "lab-step-7", answer: [1030, 64.375]})
  );
  expect(tasks.find(({id}: {id: string}) => id === "lp-zeros").answer).toEqual(Array(2).fill({re: -1, im: 0}));
});

test("answers --student prints a table for that student’s variant in that course", async () => {
  const folder = folderWith({"course.yaml": "version: 1\ntitle: DSP\nvariants: personal\nseed: spring\n"});
  const {stdout, stderr} = await runCommand("answers", "--student", "Ёлкин", "--lab", "mains-hum", "--course", folder);
  const {mains} = lab.sheet({student: "ёлкин", seed: "spring"}).parameters as {mains: number};
  expect(stdout).toMatch(new RegExp(`hum-lines +3 +Fundamental +${mains} Hz`));
  expect(stderr).toBe("");
});

test.each([
  [["--variant", "7"], '--variant is "7", but must be a whole number from 1 to 6.'],
  [[], "either --variant N or --student ID"],
  [["--variant", "1", "--lab", "optics"], "one of assignment, mains-hum, finite-precision"]
])("answers %j is refused with what is allowed", async (args, words) => {
  expect(await runCommand("answers", ...args)).toMatchObject({
    code: 1,
    stdout: "",
    stderr: expect.stringContaining(words)
  });
});
