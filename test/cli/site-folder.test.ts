import {existsSync, writeFileSync} from "node:fs";
import {join} from "node:path";
import {expect, test} from "vitest";
import {manifestName, replaceOutput} from "../../src/cli/build/output-folder.js";
import {contentsOf, folderWith} from "./scratch-folder.js";

const siteIn = async (out: string) =>
  Object.fromEntries(Object.entries(await contentsOf(out)).filter(([file]) => file !== manifestName));

test("a build replaces the files of the last one, and keeps everyone else's", async () => {
  const out = folderWith({".git/HEAD": "ref", CNAME: "example.org", ".nojekyll": "theirs"});
  await replaceOutput(
    folderWith({"index.html": "1", "old/deep/page.html": "1", "labs/a.html": "1", ".nojekyll": ""}),
    out
  );
  writeFileSync(join(out, "labs/handout.pdf"), "theirs");
  await replaceOutput(folderWith({"index.html": "2", ".nojekyll": ""}), out);
  expect(await siteIn(out)).toEqual({
    ".git/HEAD": "ref",
    ".nojekyll": "theirs",
    CNAME: "example.org",
    "index.html": "2",
    "labs/handout.pdf": "theirs"
  });
  expect(existsSync(join(out, "old"))).toBe(false);
});

test("the output folder is made if need be", async () => {
  const out = join(folderWith(), "a/b");
  await replaceOutput(folderWith({"index.html": "1"}), out);
  expect(await siteIn(out)).toEqual({"index.html": "1"});
});

const manifest = (files: string[], version = 1) => ({[manifestName]: JSON.stringify({version, files})});

test.for([
  ["holds other files", {"thesis.tex": "x"}, /did not write, such as thesis\.tex/],
  ["has someone's file where a page would go", {...manifest([]), "index.html": "theirs"}, /index\.html is in the way/],
  ["lists files outside itself", manifest(["../thesis.tex"]), /is damaged/],
  ["is from a newer release", manifest([], 2), /newer release/]
] as const)("a folder that %s is refused and left as it is", async ([, files, message]) => {
  const out = folderWith(files);
  await expect(replaceOutput(folderWith({"index.html": "new"}), out)).rejects.toThrow(message);
  expect(await contentsOf(out)).toEqual(files);
});
