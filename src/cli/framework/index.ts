import {fork} from "node:child_process";
import {createRequire} from "node:module";
import {extname} from "node:path";
import {fileURLToPath, pathToFileURL} from "node:url";
import type {Outline} from "../site/outline.js";
import {UserError} from "../user-error.js";

export interface Job {
  outline: Outline;
  only: string[];
  offline: boolean;
}

export interface Built {
  /** The absolute path of the finished site. */
  output: string;
  warnings: string[];
}

export type Reply = Built | {error: string; expected: boolean};

/** Builds a site in the empty folder `stage`. Framework works from process.cwd(), so it gets a process of its own. */
export function runFramework(stage: string, job: Job, signal?: AbortSignal): Promise<Built> {
  const extension = extname(import.meta.url);
  // In a checkout this file runs as TypeScript, and so must the child.
  const execArgv =
    extension === ".ts" ? ["--import", pathToFileURL(createRequire(import.meta.url).resolve("tsx")).href] : [];
  const child = fork(fileURLToPath(new URL(`./child${extension}`, import.meta.url)), {
    cwd: stage,
    execArgv,
    signal,
    env: {...process.env, OBSERVABLE_TELEMETRY_DISABLE: "1"},
    stdio: ["ignore", "ignore", "pipe", "ipc"]
  });
  // Until it has started, the child would not notice that we had gone.
  const stop = () => child.kill("SIGKILL");
  process.prependOnceListener("exit", stop);
  child.on("close", () => process.off("exit", stop));
  let log = "";
  let reply: Reply | undefined;
  child.stderr!.on("data", (text) => (log += text));
  child.on("message", (message: Reply) => (reply = message));
  // If the child has already gone, "close" says why.
  child.send(job, () => {});
  return new Promise((resolve, reject) => {
    child.on("error", reject);
    child.on("close", (code, signal) => {
      if (!reply) reject(new Error(`The build stopped (${signal ?? `exit code ${code}`}).\n${log}`));
      else if ("error" in reply) reject(new (reply.expected ? UserError : Error)(reply.error));
      else resolve(reply);
    });
  });
}
