import {join} from "node:path";
import {expect, onTestFinished, test} from "vitest";
import {listen, serveFiles} from "../../src/cli/server/static-server.js";
import {folderWith} from "./scratch-folder.js";

test("the server gives a site's files under its base, and nothing from outside it", async () => {
  const folder = folderWith({"site/index.html": "home", "site/é.js": "code", "private.txt": "secret"});
  const {origin, close} = await listen(serveFiles(join(folder, "site"), {base: "/course/"}));
  onTestFinished(close);
  expect(await (await fetch(`${origin}/course/?q`)).text()).toBe("home");
  expect((await fetch(`${origin}/course/é.js`)).headers.get("content-type")).toContain("text/javascript");
  for (const path of [
    "/index.html",
    "/course/index",
    "/course/..%2fprivate.txt",
    "/course/..%5cprivate.txt",
    "/course/%"
  ]) {
    expect((await fetch(origin + path)).status).toBe(404);
  }
});
