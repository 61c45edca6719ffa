import {parseHTML} from "linkedom";
import {afterEach, expect, test, vi} from "vitest";
import {analogPrototype, design, stepResponse} from "../../src/dsp/index.js";
import {display, enableDisplay, plot, setSliders, slider, toMimeBundle} from "../../src/jupyter/index.js";

const key = Symbol.for("Jupyter.display");
const filter = design({family: "butterworth", band: "lowpass", order: 2, cutoff: 0.25});
const page = (value) => parseHTML(`<main>${toMimeBundle(value)["text/html"]}</main>`).document;
const fields = (document) => [...document.querySelectorAll("td")].map(({textContent}) => textContent);

afterEach(() => {
  delete Object.prototype[key];
  vi.unstubAllGlobals();
});

test("a filter shows as its plane, its gain and its coefficients", () => {
  const document = page(filter);
  const labels = [...document.querySelectorAll("svg.chart")].map((svg) => svg.querySelector("title").textContent);
  expect(labels).toEqual([expect.stringMatching(/2 zeros.*2 poles/), expect.stringMatching(/^Gain/)]);
  expect(toMimeBundle(filter)["image/svg+xml"].match(/class="chart"/g)).toHaveLength(2);
  // At a quarter of the sample rate, b₀ = 1/(2 + √2).
  expect(fields(document).slice(1, 4)).toEqual(["0.292893", "0.585786", "0.292893"]);
});

test("an analog filter shows its polynomials in s", () => {
  expect(fields(page(analogPrototype({family: "butterworth", order: 2})))[5]).toBe("1.41421");
});

test("a signal shows as an SVG image that needs no stylesheet", () => {
  for (const value of [stepResponse(filter, 50), plot({a: [1, 2], b: [2, 1]}, {x: [0, 0.5]})]) {
    const svg = toMimeBundle(value)["image/svg+xml"];
    expect(svg).toMatch(/^<svg xmlns="http:\/\/www.w3.org\/2000\/svg".*viewBox=/);
    expect(svg).not.toMatch(/var\(|NaN|undefined/);
  }
});

test("text in a table or a legend stays text", () => {
  const name = '<img src="x">&amp;$a$';
  expect(fields(page([{name}]))).toEqual([name]);
  expect(toMimeBundle(plot({[name]: [1, 2]}))["image/svg+xml"]).not.toContain("<img");
});

test("enableDisplay offers the kernel a method for filters, signals and records, and for nothing else", () => {
  enableDisplay();
  for (const value of [filter, stepResponse(filter, 50), [{a: 1}]]) expect(value[key]()).toEqual(toMimeBundle(value));
  for (const value of [{a: 1}, [1, 2], new Map(), new Error("no")]) expect(value[key]).toBeUndefined();
  expect(Object.assign({}, {[key]: "mine"})[key]).toBe("mine");
});

test("display sends a value to the kernel", () => {
  const broadcast = vi.fn();
  vi.stubGlobal("Deno", {jupyter: {broadcast}});
  display(filter);
  expect(broadcast).toHaveBeenCalledWith("display_data", expect.objectContaining({data: toMimeBundle(filter)}));
});

test("a slider gives the value that was set for it, or else its starting value", () => {
  setSliders({Cutoff: 0.3});
  expect(["Cutoff", "Other"].map((label) => slider({label, min: 0, max: 1, value: 0.1}))).toEqual([0.3, 0.1]);
});
