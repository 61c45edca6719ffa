import {expect, test} from "vitest";
import {compileCell} from "../../src/cells/compile.js";
import {createGraph} from "../../src/cells/notebook/graph.js";
import {inProcessSandbox} from "./in-process-sandbox.js";

/** Like the worker, it answers one cell at a time, each on a later turn of the event loop. */
let compiling: Promise<unknown> = Promise.resolve();
const compile = (source) =>
  (compiling = compiling.then(() => new Promise(setImmediate))).then(() => compileCell(source));

async function notebook(sources) {
  const sandbox = await inProcessSandbox();
  const graph = createGraph(sandbox, compile);
  const shown = {};
  async function settle() {
    // The runtime starts on the next turn of the event loop.
    await new Promise(setImmediate);
    await graph.settled();
  }
  async function define(changes) {
    sandbox.ran.length = 0;
    for (const [id, source] of Object.entries(changes)) {
      const finished = ({outputs, error}) => (shown[id] = error?.message ?? outputs[0]?.text);
      if (source === null) graph.remove(id);
      else graph.define(id, source, [], {waiting() {}, running() {}, finished});
    }
    await settle();
  }
  await define(sources);
  return {shown, define, ran: sandbox.ran};
}

test("cells run in the order they need, and a change reaches only those that depend on it", async () => {
  const {shown, define, ran} = await notebook({sum: "twice(a) + 1", f: "const twice = (x) => 2 * x", a: "const a = 3"});
  expect([shown.sum, ran.length]).toEqual(["7", 3]);
  await define({a: "const a = 10"});
  expect([shown.sum, ran]).toEqual(["21", ["a", "sum"]]);
});

test("a name may come, go, and stand in for one of the module's", async () => {
  const {shown, define} = await notebook({user: "[typeof design, visibility]"});
  expect(shown.user).toMatch(/'visibility' is not defined/);
  await define({a: "const visibility = 1", b: "const design = 2"});
  expect(shown.user).toBe('["number", 1]');
  await define({b: null});
  expect(shown.user).toBe('["function", 1]');
});

test("a cell that fails or does not parse holds back its dependents until it is mended", async () => {
  const {shown, define} = await notebook({a: "const a = 1", b: "const b = a", c: "b"});
  for (const broken of ["const a = nothing", "const a = ("]) {
    await define({a: broken});
    expect([shown.b, shown.c]).toEqual(
      ["a", "b"].map((name) => `This cell needs “${name}”, whose cell did not finish.`)
    );
  }
  await define({a: "const a = 5"});
  expect(shown.c).toBe("5");
});

test("a name declared twice, and a cycle, are explained and can be undone", async () => {
  const {shown, define} = await notebook({
    one: "const a = 1",
    two: "const a = 2",
    user: "a",
    p: "const p = q",
    q: "const q = p"
  });
  expect(shown.user).toMatch(/“a” is defined more than once/);
  expect([shown.p, shown.q].join()).toMatch(/depends on itself/);
  await define({one: null, q: "const q = 4"});
  expect([shown.user, shown.p]).toEqual(["2", "p = 4"]);
});

test("one cell cannot assign to another's name", async () => {
  expect((await notebook({a: "let a = 1", b: "a = 2"})).shown.b).toMatch(/'a' is read-only/);
});

test("after a stop the other cells get their values back, and the stopped one does not run again", async () => {
  const {shown, define, ran} = await notebook({a: "const a = 2", b: "a * 2"});
  await define({hog: "new Float64Array(a * 1e8)"});
  expect(shown.hog).toMatch(/more memory/);
  await define({a: "const a = 3"});
  expect(shown.b).toBe("6");
  expect(ran).not.toContain("hog");
});
