import {beforeAll, describe, expect, test} from "vitest";
import {openPage} from "../harness/index.js";
import {checkPage, deadLinks, type PageReport} from "./index.js";

/** Declares the tests that every page of a site must pass. Later tests can read the reports. */
export function describePages(url: () => string, pages: string[], {partial = false} = {}): Map<string, PageReport> {
  const reports = new Map<string, PageReport>();
  describe.each(pages)("%s", (path) => {
    const faults = () => reports.get(path)!.faults;
    beforeAll(
      async () => void reports.set(path, await checkPage((options) => openPage(`${url()}${path}.html`, options)))
    );
    test("loads with no error, no NaN and no empty plot", () => expect(faults().loading).toEqual([]));
    test("asks no other host for anything", () => expect(faults().outside).toEqual([]));
    test("has controls that all work, from end to end", () => expect(faults().controls).toEqual([]));
    test("does not scroll sideways, even at 375 px", () => expect(faults().overflow).toEqual([]));
    test("has no serious accessibility fault, in light or dark", () => expect(faults().accessibility).toEqual([]));
  });
  test("no link or anchor is dead", async () => {
    expect([...reports.keys()]).toEqual(pages);
    expect(await deadLinks([...reports.values()], {partial})).toEqual([]);
  });
  return reports;
}
