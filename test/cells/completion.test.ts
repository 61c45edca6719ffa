import {CompletionContext} from "@codemirror/autocomplete";
import {javascript} from "@codemirror/lang-javascript";
import {EditorState} from "@codemirror/state";
import {expect, test} from "vitest";
import {apiCompletion} from "../../src/cells/completion.js";
import * as library from "../../src/cells/sandbox/library.js";
import {summarizeApi} from "../../src/cli/bundle/api-summary.js";

const api = summarizeApi("src/cells/sandbox/library.ts");

/** What is offered at the | in the text. */
function offered(text, explicit = false) {
  const state = EditorState.create({doc: text.replace("|", ""), extensions: javascript({typescript: true})});
  return (
    apiCompletion(api, () => ["myFilter"])(new CompletionContext(state, text.indexOf("|"), explicit))?.options ?? []
  );
}
const labels = (text, explicit) => offered(text, explicit).map(({label}) => label);

test("every name in scope is offered, and nothing else", () => {
  expect(labels("d|").sort()).toEqual([...Object.keys(library), "myFilter"].sort());
});

test("a function comes with its signature and its documentation", () => {
  const {info} = offered("app|").find(({label}) => label === "applyFilter");
  expect(info).toMatch(/^applyFilter\(filter: DigitalFilter, samples: ArrayLike<number>.*\): Float64Array.*\n\n\w+/);
});

test("the summary names no file of the machine that built it", () => {
  expect(JSON.stringify(api)).not.toContain("import(");
  expect(JSON.stringify(api)).not.toContain(`${process.cwd()}/`);
});

test("options, their values and a namespace's members are offered where they fit", () => {
  for (const text of ["design({f|})", "design({f|", "design({order: 2, f|})", "design({\n  order: 2,\n  f|\n})"]) {
    expect(labels(text)).toEqual(expect.arrayContaining(["family", "cutoff"]));
  }
  expect(labels("design({|})", true)).toContain("family");
  expect(labels("plot(y, {x|})")).toContain("xLabel");
  expect(labels('design({family: "|"})').sort()).toEqual([...library.FAMILIES].sort());
  expect(labels("design({cutoff: my|})")).toContain("myFilter");
  expect(labels("complex.|")).toContain("abs");
});

test.each(["// des|", '"des|"', "filter.po|", "const des| = 1", "0.|"])("nothing is offered in %j", (text) => {
  expect(labels(text)).toEqual([]);
});
