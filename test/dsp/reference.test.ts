import {readFileSync} from "node:fs";
import {expect, test} from "vitest";
import {complex, design, maskMargin, minimumOrder, stepResponse, toDecibels} from "../../src/dsp/index.js";
import {expectClose, gainAt, peakOf, responseOf} from "./support.js";

// DESIGNS names another draw of SciPy's results to check in place of the fixture.
const reference = JSON.parse(readFileSync(process.env.DESIGNS ?? "test/fixtures/designs.json", "utf8"));
const titled = (cases) => cases.map((item) => [JSON.stringify(item.options ?? item.spec), item]);
const expectedResponse = ({re, im}) => re.map((value, i) => complex.of(value, im[i]));

test.each(titled(reference.bilinear))("%s has SciPy's response and the exact step response", (_, item) => {
  for (const route of ["s", "z"]) {
    expectClose(responseOf(design({...item.options, route}), item.frequencies), expectedResponse(item), 1e-8);
  }
  const step = stepResponse(design(item.options), 400);
  expectClose(
    reference.stepSamples.map((n) => step[n]),
    item.step,
    1e-8
  );
});

test.each(titled(reference.impulse))("%s has the response summed at 60 digits", (_, item) => {
  const expected = expectedResponse(item);
  expectClose(responseOf(design(item.options), item.frequencies), expected, 1e-6 * peakOf(expected));
});

test.each(titled(reference.orders))("%s is met with no more than SciPy's order", (_, {spec, order}) => {
  const options = minimumOrder(spec);
  const filter = design(options);
  expect(options.order).toBeLessThanOrEqual(order);
  expect(maskMargin(filter, spec).met).toBe(true);
  const loss = (edge) => -toDecibels(gainAt(filter, edge));
  for (const edge of [spec.pass].flat()) expect(loss(edge)).toBeLessThan(spec.rippleDb + 0.001);
  for (const edge of [spec.stop].flat()) expect(loss(edge)).toBeGreaterThan(spec.attenuationDb - 0.001);
});
