import type {RequestListener} from "node:http";
import {setTimeout} from "node:timers/promises";
import {InvalidArgumentError, type Command} from "commander";
import {loadCourse} from "../course/index.js";
import {isInstalled, sourceRoot} from "../package-paths.js";
import {withScratchFolder} from "../scratch.js";
import {listen, type Listening} from "../server/static-server.js";
import {describeError, UserError} from "../user-error.js";
import {previewSite} from "./preview-site.js";
import {fingerprint} from "./watch.js";

const usualPort = 3000;

export function addPreviewCommand(program: Command): void {
  program
    .command("preview")
    .summary("serve a course, and reload it as you edit")
    .description(
      "Serve a course on this computer. Open pages reload when you save course.yaml, a page or a file beside it. " +
        "Nothing is written into the course's folder."
    )
    .argument("[dir]", "the folder that holds course.yaml", ".")
    .option("-p, --port <number>", `the port (default: ${usualPort} or, if that is taken, any free one)`, parsePort)
    .action((dir: string, {port}: {port?: number}) => withScratchFolder((folder) => preview(dir, folder, port)));
}

async function preview(dir: string, folder: string, port?: number): Promise<never> {
  const course = await loadCourse(dir);
  const watched = isInstalled ? [course.folder] : [course.folder, sourceRoot];
  const site = previewSite(dir, folder);
  const warn = (warnings: string[]) => warnings.forEach((warning) => console.warn(`Warning: ${warning}`));

  console.log(`Building ${course.settings.title}…`);
  let sources = await fingerprint(watched);
  warn(await site.rebuild());
  const {origin} = await listenOn(site.listener, port);
  console.log(`Serving at ${origin}/ (Ctrl-C stops it)`);

  let current = {stop: new AbortController(), done: Promise.resolve()};
  for (;;) {
    await setTimeout(400);
    const latest = await fingerprint(watched);
    if (latest === sources) continue;
    sources = latest;
    current.stop.abort();
    await current.done;
    const stop = new AbortController();
    console.log("Rebuilding…");
    const done = site.rebuild(stop.signal).then(
      (warnings) => (warn(warnings), console.log("Up to date.")),
      (error) => (stop.signal.aborted ? undefined : console.error(describeError(error)))
    );
    current = {stop, done};
  }
}

async function listenOn(listener: RequestListener, port?: number): Promise<Listening> {
  try {
    return await listen(listener, port ?? usualPort);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EADDRINUSE") throw error;
    if (port === undefined) return listen(listener);
    throw new UserError(`Port ${port} is in use. Give another --port, or none.`);
  }
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError("It must be a whole number from 1 to 65535, or 0 for any free port.");
}
