import {execFile} from "node:child_process";

/** Node's arguments for the command line, from source. */
export const commandLine = ["--import", "tsx", "src/cli/main.ts"];

export function runCommand(...args: string[]): Promise<{code: number; stdout: string; stderr: string}> {
  return new Promise((resolve) =>
    execFile(process.execPath, [...commandLine, ...args], (error, stdout, stderr) =>
      resolve({code: error ? Number(error.code ?? 1) : 0, stdout, stderr})
    )
  );
}
