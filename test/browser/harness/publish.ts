import {mkdtemp, rm} from "node:fs/promises";
import {tmpdir} from "node:os";
import {join} from "node:path";
import {onTestFinished} from "vitest";
import {loadCourse} from "../../../src/cli/course/index.js";
import {listen, serveFiles} from "../../../src/cli/server/static-server.js";
import {buildSite} from "../../../src/cli/site/index.js";

/** Builds some pages of another course, and serves them at the root of a server until the current test ends. */
export async function publish(course: string, only?: string[]): Promise<{url: string; folder: string}> {
  const folder = await mkdtemp(join(tmpdir(), "unit-circle-test-"));
  const server = await listen(serveFiles(folder));
  onTestFinished(async () => {
    await server.close();
    await rm(folder, {recursive: true});
  });
  await buildSite(await loadCourse(course), folder, {only, allowMissing: Boolean(process.env.PAGES)});
  return {url: `${server.origin}/`, folder};
}
