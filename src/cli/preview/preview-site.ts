import {rm} from "node:fs/promises";
import type {RequestListener} from "node:http";
import {join} from "node:path";
import {loadCourse} from "../course/index.js";
import {serveFiles} from "../server/static-server.js";
import {buildSite} from "../site/index.js";
import {statusPath, withLiveReload, type Status} from "./live-reload.js";

/** A page that asked for its status this recently, in ms, is taken to be open. It covers a spell in an editor. */
const openFor = 60_000;

export interface PreviewSite {
  listener: RequestListener;
  /** Builds the pages that are open, which then reload, and after that all of them. Resolves to the warnings. */
  rebuild: (signal?: AbortSignal) => Promise<string[]>;
}

/** The course in `dir`, built into `folder`. Each build is laid over the last, so an open page keeps its modules. */
export function previewSite(dir: string, folder: string): PreviewSite {
  const editions = new Map<string, number>();
  const lastSeen = new Map<string, number>();
  let fault: string | undefined;

  const files = serveFiles(folder, {editPage: (html, page) => withLiveReload(html, page, editions.get(page))});
  const listener: RequestListener = (request, response) => {
    response.setHeader("cache-control", "no-store");
    if (!request.url!.startsWith(`${statusPath}?`)) return files(request, response);
    const page = new URLSearchParams(request.url!.slice(statusPath.length)).get("page") ?? "";
    if (editions.has(page)) lastSeen.set(page, Date.now());
    response.end(JSON.stringify({edition: editions.get(page), fault} satisfies Status));
  };

  async function rebuild(signal?: AbortSignal): Promise<string[]> {
    const edition = Date.now();
    try {
      const course = await loadCourse(dir);
      const {pages} = course.settings;
      const build = async (only: string[]) => {
        const warnings = await buildSite(course, folder, {only, offline: false, signal});
        for (const page of only) editions.set(page, edition);
        fault = undefined;
        return warnings;
      };
      const open = pages.filter((page) => edition - (lastSeen.get(page) ?? 0) < openFor);
      if (open.length > 0) await build(open);
      const warnings = await build(pages);
      for (const page of editions.keys()) {
        if (!pages.includes(page) && editions.delete(page)) await rm(join(folder, `${page}.html`));
      }
      return warnings;
    } catch (error) {
      if (!signal?.aborted) fault = (error as Error).message;
      throw error;
    }
  }

  return {listener, rebuild};
}
