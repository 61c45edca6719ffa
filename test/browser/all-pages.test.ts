import {expect, test} from "vitest";
import {describePages} from "./checks/suite.js";
import {site} from "./harness/index.js";
import {sourceIds} from "./source-ids.js";

const reports = describePages(() => site.url, site.pages, {partial: Boolean(process.env.PAGES)});
const built = (paths: string[]) => paths.filter((path) => site.pages.includes(path));

test.for(built(Object.keys(sourceIds)))("%s has every id of its sources, and something to move", (path) => {
  const {ids, controlCount} = reports.get(path)!;
  expect(sourceIds[path].filter((id) => !ids.includes(id))).toEqual([]);
  expect(controlCount).toBeGreaterThan(0);
});

test.for(built(["sources"]))("%s links to every id", (path) => {
  const wanted = Object.entries(sourceIds).flatMap(([page, ids]) => ids.map((id) => `${site.url}${page}.html#${id}`));
  expect(wanted.filter((link) => !reports.get(path)!.links.includes(link))).toEqual([]);
});
