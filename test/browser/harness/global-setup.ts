import {mkdtemp, rm} from "node:fs/promises";
import {tmpdir} from "node:os";
import {join} from "node:path";
import type {TestProject} from "vitest/node";
import {loadCourse} from "../../../src/cli/course/index.js";
import {packageRoot} from "../../../src/cli/package-paths.js";
import {listen, serveFiles} from "../../../src/cli/server/static-server.js";
import {buildSite} from "../../../src/cli/site/index.js";

declare module "vitest" {
  export interface ProvidedContext {
    site: {url: string; folder: string; pages: string[]};
  }
}

/** Builds the site once, or only the pages in PAGES=chapters/notch,notebook, and serves it under a sub-path. */
export default async function setup(project: TestProject): Promise<() => Promise<void>> {
  const only = process.env.PAGES ? process.env.PAGES.split(",") : undefined;
  const course = await loadCourse(join(packageRoot, "data"));
  const folder = await mkdtemp(join(tmpdir(), "unit-circle-test-"));
  await buildSite(course, folder, {only, allowMissing: Boolean(only)});
  const base = "/courses/filters/";
  const server = await listen(serveFiles(folder, {base}));
  project.provide("site", {url: server.origin + base, folder, pages: only ?? course.settings.pages});
  return async () => {
    await server.close();
    await rm(folder, {recursive: true});
  };
}
