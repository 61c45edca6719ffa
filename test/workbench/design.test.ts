import {readFileSync} from "node:fs";
import fc from "fast-check";
import {describe, expect, test} from "vitest";
import {BANDS, design, frequencyResponse, gainRange} from "../../src/dsp/index.js";
import {FormatError} from "../../src/formats/index.js";
import {firstDesign, maskFamilies} from "../../src/workbench/design/design.js";
import {
  designBy,
  edgesFor,
  moveEdge,
  notchOut,
  retune,
  withMask,
  withRecipe
} from "../../src/workbench/design/edits.js";
import {readDesignFile, readLink, writeDesignFile, writeLink} from "../../src/workbench/design/file.js";
import {realize} from "../../src/workbench/design/realize.js";
import {verdict} from "../../src/workbench/design/verdict.js";
import {createStore} from "../../src/workbench/store.js";
import {damaged} from "../formats/damaged.js";

const fixture = (name) => readFileSync(new URL(`../fixtures/formats/${name}`, import.meta.url), "utf8");
const gains = (each, frequencies) => [...frequencyResponse(realize(each).filter, frequencies).magnitude];
const by = (way, from = firstDesign) => designBy(way, from, realize(from).filter);

describe("saved designs", () => {
  const [file, link] = [fixture("design-v1.json"), fixture("design-link-v1.txt")];

  test("a file of version 1 opens", () => {
    const workspace = readDesignFile(file);
    const options = {family: "elliptic", band: "bandpass", order: 4, rippleDb: 0.5, attenuationDb: 60};
    expect(realize(workspace.design).filter).toEqual(design({...options, cutoff: [300, 3400], sampleRate: 8000}));
    expect(realize(workspace.pinned).title).toBe("Chebyshev low-pass with 4 poles, after Smith");
  });

  test("a link of version 1 opens, even with a full stop stuck to it", () => {
    const workspace = readLink(`${link.trim()}.`);
    expect(realize(workspace.design).title).toBe("Chebyshev I low-pass of order 8");
    expect(gains(workspace.pinned, [0, 2000])).toEqual([expect.closeTo(1, 12), 0]);
  });

  test.each(["mask", "order", "smith", "roots"])("a design from %s survives both exactly", (way) => {
    const workspace = {design: by(way), pinned: firstDesign};
    expect(readDesignFile(writeDesignFile(workspace))).toEqual(workspace);
    expect(realize(readLink(writeLink(workspace)).design)).toEqual(realize(workspace.design));
  });

  test("what cannot be opened is refused with the cause", () => {
    expect(() => readDesignFile(file.replace('"version": 1', '"version": 2'))).toThrow(/newer release/);
    expect(() => readLink(`#design=${btoa('{"version":2}')}`)).toThrow(/newer release/);
    expect(() => readDesignFile(file.replace('"order": 4', '"order": 4e6'))).toThrow(/design\.recipe\.order/);
    expect(() => readDesignFile("[1, 2]")).toThrow(/not a saved design/);
    expect(() => readLink(link.slice(0, 100))).toThrow(/cut short/);
    expect(readLink("#signal")).toBeUndefined();
  });

  test.each([
    ["file", file, readDesignFile],
    ["link", link, readLink]
  ])("a damaged %s gives a state that can be shown, or a FormatError", (_, text, read) => {
    fc.assert(
      fc.property(damaged(Buffer.from(text)), (bytes) => {
        try {
          const workspace = read(Buffer.from(bytes).toString());
          if (workspace) expect(createStore(workspace).state.filter.domain).toBe("z");
        } catch (error) {
          if (!(error instanceof FormatError)) throw error;
        }
      }),
      {seed: 6, numRuns: 1500}
    );
  });
});

describe("edits", () => {
  test("every family meets the mask in every band", () => {
    for (const family of maskFamilies) {
      for (const band of BANDS) {
        const each = withMask(withRecipe(firstDesign, {family}), {band, edges: edgesFor(band, [700, 1000], 2)});
        expect(realize(each).title).toContain(band.replace(/pass|stop/, "-$&"));
        expect(verdict(each, realize(each).filter)[1]).toBe("good");
      }
    }
  });

  test.each(["order", "roots"])("going from the mask to %s keeps the filter", (way) => {
    const frequencies = [0, 350, 700, 1000];
    expect(gains(by(way), frequencies)).toEqual(gains(firstDesign, frequencies).map((gain) => expect.closeTo(gain, 6)));
  });

  test("an order too low misses the mask by what the Chebyshev polynomial says", () => {
    const each = withRecipe(by("order"), {order: 4});
    const x = Math.tan(Math.PI / 8) / Math.tan((Math.PI * 700) / 8000);
    const loss = 10 * Math.log10(1 + (10 ** 0.1 - 1) * (8 * x ** 4 - 8 * x ** 2 + 1) ** 2);
    expect(verdict(each, realize(each).filter)[0]).toContain(`the stopband is ${(50 - loss).toFixed(2)} dB too high`);
  });

  test("a dragged edge stays between its neighbours", () => {
    fc.assert(
      fc.property(fc.nat(3), fc.double({min: -1e4, max: 1e4, noNaN: true}), (index, to) => {
        const bounds = [0, ...moveEdge([100, 200, 700, 1000], index, to, 13, 8000), 4000];
        expect(bounds.slice(1).every((edge, i) => edge > bounds[i])).toBe(true);
      }),
      {seed: 7}
    );
  });

  test("a new sample rate keeps frequencies that fit, and scales those that do not", () => {
    expect(retune(firstDesign, 48000).design.mask.edges).toEqual([700, 1000]);
    expect(retune(firstDesign, 1000).design.mask.edges).toEqual([87.5, 125]);
  });

  test.each([50, 1000, 3900])("a notch at %i Hz falls on the tone", (frequency) => {
    const {filter} = realize(notchOut(firstDesign, frequency, 0.08 * frequency));
    expect(gainRange(filter).least.frequency / frequency).toBeCloseTo(1, 4);
  });
});

describe("the store", () => {
  const edged = (edge) => withMask(firstDesign, {edges: [edge, 1000]});

  test("undoes a whole drag in one step, and forgets the redo after a new change", () => {
    const store = createStore({design: firstDesign});
    for (const edge of [690, 680, 670]) store.change(edged(edge), {dragging: true});
    store.refresh();
    store.change(edged(500), {dragging: true});
    store.undo();
    expect(store.state.design).toEqual(edged(670));
    store.undo();
    expect(store.state).toMatchObject({design: firstDesign, canUndo: false, canRedo: true});
    store.change(edged(100));
    expect(store.state.canRedo).toBe(false);
  });

  test("keeps the last filter, and says why, while the design makes none", () => {
    const store = createStore({design: firstDesign});
    const {filter} = store.state;
    store.change(edged(1200));
    expect(store.state).toMatchObject({filter, problem: "The edges are crossed: 1000 Hz must lie above 1200 Hz."});
  });
});
