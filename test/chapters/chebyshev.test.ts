import * as aq from "arquero";
import {describe, expect, it} from "vitest";
import {gainAtCutoff, lowpass} from "../../src/chapters/chebyshev/designs.js";
import {decibelsAt, slopeAt, transitionWidth} from "../../src/chapters/chebyshev/measure.js";
import {overshootPercent} from "../../src/chapters/chebyshev/overshoot.js";
import {chebyshevT} from "../../src/chapters/chebyshev/polynomials.js";
import {sincAsSharpAs} from "../../src/chapters/chebyshev/sinc.js";
import {compareTables, worstByCutoff} from "../../src/chapters/chebyshev/tables.js";
import {gainAt} from "../../src/dsp/index.js";
import {halfPowerLowpass} from "../../src/chapters/prototypes/families.js";

describe("ripple against roll-off", () => {
  it("gains more from the first 0.5 % than from all the rest", () => {
    const [none, little, most] = [0, 0.5, 29].map((ripple) => decibelsAt(lowpass(0.1, 6, ripple), 0.15));
    expect(none - little).toBeGreaterThan(little - most);
  });

  it("builds polynomials that are cosines inside the passband", () => {
    for (let order = 0; order <= 10; order++)
      expect(chebyshevT(order, Math.cos(0.7))).toBeCloseTo(Math.cos(0.7 * order), 12);
    expect([0, 1, 2, 3, 4].map((order) => chebyshevT(order, 2))).toEqual([1, 2, 7, 26, 97]);
  });

  it("puts the dot on the curve at the cutoff", () => {
    for (const ripple of [0, 0.5, 20, 29])
      expect(gainAt(lowpass(0.2, 6, ripple), 0.2)).toBeCloseTo(gainAtCutoff(ripple), 10);
  });

  it("finds the elliptic filter sharpest and Butterworth's gentlest", () => {
    const [flat, first, second, elliptic] = (["butterworth", "chebyshev1", "chebyshev2", "elliptic"] as const).map(
      (family) => transitionWidth(halfPowerLowpass({family, order: 6, rippleDb: 0.5, attenuationDb: 40}, 0.2))
    );
    expect(elliptic).toBeLessThan(Math.min(first, second));
    expect(flat).toBeGreaterThan(Math.max(first, second));
  });

  it("falls about as fast with two poles at 0.05 as with four at 0.25", () => {
    const ratio = slopeAt(lowpass(0.05, 2), 0.05) / slopeAt(lowpass(0.25, 4), 0.25);
    expect(Math.abs(ratio - 1)).toBeLessThan(0.15);
    expect(slopeAt(lowpass(0.05, 2), 0.05) / slopeAt(lowpass(0.25, 2), 0.25)).toBeCloseTo(3.2, 1);
  });
});

describe("the windowed-sinc of like sharpness", () => {
  it("is just sharp enough, and costs relatively more with every pair of poles", () => {
    const savings = [2, 4, 6, 8, 10, 12].map((poles) => {
      const {kernel, width} = sincAsSharpAs(lowpass(0.2, poles));
      const wanted = transitionWidth(lowpass(0.2, poles));
      expect(width).toBeLessThanOrEqual(wanted);
      expect((width * (kernel.length - 1)) / (kernel.length - 2)).toBeGreaterThan(wanted);
      return kernel.length / (2 * poles + 1);
    });
    expect(savings).toEqual(savings.toSorted((a, b) => a - b));
    expect(savings[0]).toBeGreaterThan(1);
  });
});

describe.each(["lowpass", "highpass"] as const)("the %s table", (band) => {
  it("sets every coefficient of 36 designs beside the print, a few parts in a million apart", () => {
    const comparison = compareTables(aq, band, "smith");
    expect(comparison.numRows()).toBe(12 * (5 + 9 + 13));
    const worst = worstByCutoff(comparison);
    expect(worst.numRows()).toBe(12);
    for (const column of ["feedforward", "feedback"]) {
      expect(Math.min(...worst.array(column))).toBeGreaterThan(0);
      expect(Math.max(...worst.array(column))).toBeLessThan(1e-5);
    }
  });

  it("changes the feedback's letter and sign on both sides for SciPy", () => {
    const smith = compareTables(aq, band, "smith").object(3) as {computed: number; printed: number};
    const scipy = compareTables(aq, band, "scipy").object(4);
    expect(smith).toMatchObject({name: "b₁"});
    expect(scipy).toMatchObject({name: "a₁", computed: -smith.computed, printed: -smith.printed});
  });
});

describe("overshoot", () => {
  it("is 4.4 % for two poles with no ripple, and passes 30 % with heavy ripple", () => {
    expect(overshootPercent({cutoff: 0.05, poles: 2, ripplePercent: 0})).toBeCloseTo(4.4, 1);
    expect(overshootPercent({cutoff: 0.05, poles: 6, ripplePercent: 20})).toBeGreaterThan(30);
  });

  it("grows with the poles", () => {
    const overshoots = [2, 4, 6, 10, 20].map((poles) => overshootPercent({cutoff: 0.05, poles, ripplePercent: 0.5}));
    expect(overshoots).toEqual(overshoots.toSorted((a, b) => a - b));
  });
});

describe("the examples", () => {
  it("need six poles for the sensor, which keep 150 Hz within the ripple", () => {
    expect(decibelsAt(lowpass(0.1, 4), 0.2)).toBeGreaterThan(-50);
    expect(decibelsAt(lowpass(0.1, 6), 0.2)).toBeLessThan(-50);
    expect(gainAt(lowpass(0.1, 6), 0.075)).toBeGreaterThanOrEqual(1);
  });

  it("meet the design exercise with eight poles and 0.5 %, but not with none or with 4 %", () => {
    expect(decibelsAt(lowpass(0.1, 8), 0.15)).toBeLessThan(-50);
    expect(overshootPercent({cutoff: 0.1, poles: 8, ripplePercent: 0.5})).toBeLessThan(22);
    expect(decibelsAt(lowpass(0.1, 8, 0), 0.15)).toBeGreaterThan(-50);
    expect(overshootPercent({cutoff: 0.1, poles: 8, ripplePercent: 4})).toBeGreaterThan(22);
  });
});
