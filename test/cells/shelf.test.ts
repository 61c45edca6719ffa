import {readFileSync} from "node:fs";
import {expect, test} from "vitest";
import {createShelf} from "../../src/cells/notebook/shelf.js";

function storage(entries = {}) {
  const items = new Map(Object.entries(entries).map(([id, text]) => [`unit-circle:notebook:${id}`, text]));
  const fake = {
    full: false,
    get length() {
      return items.size;
    },
    key: (i) => [...items.keys()][i],
    getItem: (key) => items.get(key) ?? null,
    removeItem: (key) => items.delete(key),
    setItem(key, text) {
      if (fake.full) throw new Error("quota");
      items.set(key, text);
    }
  };
  return fake;
}

const titled = (title) => ({title, cells: [], held: [], deleted: []});

test("a saved notebook of format 1 opens", () => {
  const text = readFileSync("test/fixtures/formats/notebook-saved-v1.json", "utf8");
  const store = storage({a: text});
  expect({version: 1, ...createShelf(() => store).load("a")}).toEqual(JSON.parse(text));
});

test("a newer or damaged notebook is listed, refused with the reason, and left as it is", () => {
  const store = storage({newer: '{"version":2}', torn: '{"version":1,"ti'});
  const shelf = createShelf(() => store);
  expect(shelf.list().map(({readable}) => readable)).toEqual([false, false]);
  expect(() => shelf.load("newer")).toThrow(/newer Unit Circle/);
  expect(() => shelf.load("torn")).toThrow(/damaged/);
  expect(store.getItem("unit-circle:notebook:newer")).toBe('{"version":2}');
});

test("one tab never writes over what another has saved", () => {
  const store = storage();
  const [one, two] = [createShelf(() => store), createShelf(() => store)];
  one.save("a", titled("first"));
  two.load("a");
  expect(one.save("a", titled("one's"))).toBe("saved");
  expect(two.changedElsewhere("a")).toBe(true);
  expect(two.save("a", titled("two's"))).toBe("conflict");
  expect(two.load("a").title).toBe("one's");
});

test("what full storage refuses stays at hand, and is saved once there is room", () => {
  const store = storage();
  const shelf = createShelf(() => store);
  store.full = true;
  expect([shelf.save("a", titled("kept")), shelf.hasUnsaved(), shelf.load("a").title]).toEqual([
    "refused",
    true,
    "kept"
  ]);
  store.full = false;
  expect([shelf.save("a", titled("kept")), shelf.hasUnsaved()]).toEqual(["saved", false]);
});
