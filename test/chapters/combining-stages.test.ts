import {sum} from "d3";
import {describe, expect, it} from "vitest";
import {productsFor, termsOf, workingTex} from "../../src/chapters/combining-stages/products.js";
import {connect, roundStages, runApart, stagesFor} from "../../src/chapters/combining-stages/stages.js";
import {applyFilter, frequencyResponse, fromRecursion, signals, toTransferFunction} from "../../src/dsp/index.js";

const gains = (filter, frequencies) => frequencyResponse(filter, frequencies).magnitude;

describe.each(["cascade", "parallel"] as const)("stages in %s", (connection) => {
  const stages = roundStages[connection];
  const whole = connect(connection, [fromRecursion(stages[0]), fromRecursion(stages[1])]);

  it("have the coefficients that the tables' diagonals add up to", () => {
    for (const part of ["numerator", "denominator"] as const) {
      const coefficients = toTransferFunction(whole)[part];
      expect(coefficients).toHaveLength(5);
      coefficients.forEach((coefficient, delay) => {
        expect(sum(termsOf(productsFor(connection, part, stages), delay))).toBeCloseTo(coefficient, 12);
      });
    }
  });

  it("give the same output apart as combined", () => {
    const input = signals.noise(100);
    const combined = applyFilter(whole, input);
    runApart(connection, stages, input).forEach((sample, n) => expect(sample).toBeCloseTo(combined[n], 12));
  });
});

it("the working turns a denominator's terms into Smith's feedback", () => {
  const products = productsFor("cascade", "denominator", roundStages.cascade);
  expect(workingTex(products, "denominator", 1)).toBe("b_1 = -(-1.00 +0.40) = 0.60");
  expect(workingTex(products, "denominator", 3)).toBe("b_3 = -(0.16 -0.20) = 0.04");
});

it("the same edges make a band-pass in cascade and a band-stop in parallel", () => {
  const [pass, stop] = (["cascade", "parallel"] as const).map((connection) =>
    gains(connect(connection, stagesFor({connection, lower: 0.05, upper: 0.3})), [0, 0.139, 0.5])
  );
  expect(Array.from(pass, (gain) => gain.toFixed(1))).toEqual(["0.0", "1.0", "0.0"]);
  expect(Array.from(stop, (gain) => gain.toFixed(1))).toEqual(["1.0", "0.2", "1.0"]);
});

it("parallel stages with one cutoff are a quarter cycle either side of the input there, and cancel", () => {
  const stages = stagesFor({connection: "parallel", lower: 0.2, upper: 0.2});
  const [low, high] = stages.map((stage) => frequencyResponse(stage, [0.2]).phase[0]);
  expect(low).toBeCloseTo(-Math.PI / 2, 12);
  expect(high).toBeCloseTo(Math.PI / 2, 12);
  expect(gains(connect("parallel", stages), [0.2])[0]).toBeLessThan(1e-12);
});
