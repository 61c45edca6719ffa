import {expect, test} from "vitest";
import {nodeSandbox} from "../../src/cli/grade/sandbox.js";

const run = (source: string, expression = "0") => nodeSandbox()({source, expression});

test("code has no files, network, timers, clock or chance", async () => {
  const names = [
    "process",
    "require",
    "fetch",
    "XMLHttpRequest",
    "WebSocket",
    "setTimeout",
    "std",
    "os",
    "Date",
    "Math.random",
    "roots"
  ];
  expect(await run("", `[${names.map((name) => `typeof ${name}`)}]`)).toEqual({value: names.map(() => "undefined")});
});

test.each([
  ["while (true) {}", "too long"],
  ["for (;;) try { while (true) {} } catch {}", "too long"],
  ["/(a+)+$/.test('a'.repeat(40) + 'b')", "too long"],
  ["const all = []; for (;;) all.push(new Array(1e5).fill(1))", "out of memory"],
  ["const all = []; for (;;) all.push({a: [1]})", "out of memory"],
  ["function f() { f() } f()", "stack overflow"],
  ["eval('('.repeat(1e5))", /nested too deeply|stack overflow/],
  ["\nlet = = 1", /line 2. SyntaxError/],
  ["throw 7", "Error: 7"]
])("%j is stopped, with the reason", async (source, words) => {
  expect(await run(source)).toMatchObject({failure: expect.stringMatching(words)});
});

test("the limit is a count of steps, so it falls in the same place on every machine", async () => {
  expect(await run("let n = 0; while (n < 4.9e6) n++", "n")).toEqual({value: 4.9e6});
  expect(await run("let n = 0; while (n < 5.1e6) n++", "n")).toHaveProperty("atLimit");
});

test("a built-in that never returns is stopped by the clock, and the next job runs", async () => {
  const source = "Array.prototype.indexOf.call({length: 2 ** 53 - 1}, 1)";
  expect(await nodeSandbox(200)({source, expression: "0"})).toHaveProperty("atLimit");
  expect(await run("", "1 + 1")).toEqual({value: 2});
});

test("one job leaves nothing for the next", async () => {
  const sandbox = nodeSandbox();
  await sandbox({source: "Array.prototype.left = 1", expression: "0"});
  expect(await sandbox({source: "", expression: "typeof [].left"})).toEqual({value: "undefined"});
});
