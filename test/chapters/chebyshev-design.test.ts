import * as aq from "arquero";
import {describe, expect, it} from "vitest";
import {rippleEdge, scipyChebyshev} from "../../src/chapters/chebyshev-design/conventions.js";
import {halfAxes} from "../../src/chapters/chebyshev-design/ellipse.js";
import {procedure} from "../../src/chapters/chebyshev-design/procedure.js";
import {prototypeStages, unitCutoff, unitStage} from "../../src/chapters/chebyshev-design/stages.js";
import {oldFrequency, substitution} from "../../src/chapters/chebyshev-design/substitution.js";
import {analogNames, compareTrace, digitalNames, printedSettings} from "../../src/chapters/chebyshev-design/trace.js";
import {gainAtCutoff, ripplePeak} from "../../src/chapters/chebyshev/designs.js";
import {gainAt, smithChebyshev, smithChebyshevStages, toRecursion} from "../../src/dsp/index.js";

const near = (values: number[], digits = 10) => values.map((value) => expect.closeTo(value, digits));
const frequencies = [0, 0.03, 0.1, 0.19, 0.27, 0.41, 0.5];

describe.each(["lowpass", "highpass"] as const)("a %s", (band) => {
  const options = {band, cutoff: 0.1, ripplePercent: 10, poles: 4};
  const {stages, gain, filter} = smithChebyshevStages(options);

  it("goes from the identity, round the loop once for each pair, to the finished filter", () => {
    const steps = procedure(options);
    const loop = ["circle", "ellipse", "bilinear", "move", "cascade"];
    expect(steps.map(({action}) => action)).toEqual(["start", ...loop, ...loop, "normalize"]);
    expect(steps.map(({soFar}) => soFar.poles.length)).toEqual([0, 0, 0, 0, 0, 2, 2, 2, 2, 2, 4, 4]);
    expect(steps.at(-1)!.soFar).toEqual(filter);
    expect(gain).toBeCloseTo(1 / (stages[0].M * stages[1].M), 10);
  });

  it("has the stages that the chapter's formulas give", () => {
    for (const stage of stages) {
      const {X0, X1, X2, Y1, Y2, K, D2, A0, A1, A2, B1, B2} = stage;
      expect(toRecursion(unitStage(stage))).toEqual({feedforward: near([X0, X1, X2]), feedback: near([Y1, Y2])});
      const sign = band === "lowpass" ? 1 : -1;
      const byFormula = [
        X0 - X1 * K + X2 * K ** 2,
        sign * (X1 * (1 + K ** 2) - 2 * K * (X0 + X2)),
        X0 * K ** 2 - X1 * K + X2,
        sign * (Y1 * (1 + K ** 2) + 2 * K * (1 - Y2)),
        Y2 - Y1 * K - K ** 2
      ];
      expect(byFormula.map((value) => value / D2)).toEqual(near([A0, A1, A2, B1, B2]));
    }
  });

  it("has at each frequency the gain that the old low-pass had where the map points", () => {
    const old = smithChebyshev({...options, band: "lowpass", cutoff: unitCutoff});
    const {K} = substitution(band, options.cutoff);
    const mapped = frequencies.map((f) => gainAt(old, oldFrequency(band, K, f)));
    expect(mapped).toEqual(near(frequencies.map((f) => gainAt(filter, f))));
  });

  it("is SciPy's filter once the cutoff and the level are converted", () => {
    const scipys = scipyChebyshev({...options, cutoff: rippleEdge(options)});
    const scaled = frequencies.map((f) => ripplePeak(10) * gainAt(scipys, f));
    expect(scaled).toEqual(near(frequencies.map((f) => gainAt(filter, f))));
  });
});

describe("the chapter's numbers", () => {
  it.each([0, 1])("agree with printed set %i to 2e-6", (index) => {
    const {stage, ...options} = printedSettings(index);
    const table = compareTrace(aq, smithChebyshevStages(options).stages[stage - 1], [...analogNames, ...digitalNames]);
    const differences = (table.array("difference") as number[]).map(Math.abs).filter(Number.isFinite);
    expect(differences).toHaveLength(index ? 19 : 16);
    expect(Math.max(...differences)).toBeLessThan(2e-6);
  });

  it("put every pole on the drawn ellipse", () => {
    for (const stage of prototypeStages({poles: 8, ripplePercent: 5})) {
      const [width, height] = halfAxes(stage);
      expect(Math.hypot(stage.RP / width, stage.IP / height)).toBeCloseTo(1, 12);
    }
  });

  it("give the gains at the cutoff and the values of K that the text quotes", () => {
    expect([0.5, 20, 15].map(gainAtCutoff)).toEqual(near([0.7107, 0.884, 0.832], 3));
    expect([substitution("lowpass", 0.25).K, substitution("highpass", 0.1).K]).toEqual(near([-0.293, -0.699], 3));
    expect([substitution("lowpass", 0.159).K, substitution("highpass", 0.341).K]).toEqual(near([0, 0], 2));
  });
});
