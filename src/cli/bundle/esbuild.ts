import {join} from "node:path";
import {build, formatMessages, type BuildFailure, type BuildOptions, type OutputFile} from "esbuild";
import {UserError} from "../user-error.js";

/** Bundles for the browser, in memory. A fault in the code is reported with its file and line. */
export async function bundle(options: BuildOptions): Promise<OutputFile[]> {
  try {
    const {outputFiles} = await build({
      bundle: true,
      minify: true,
      format: "esm",
      platform: "browser",
      // Framework parses every module again, as ES2022.
      target: "es2022",
      // esbuild ignores a tsconfig.json inside node_modules; ignoring it everywhere makes all builds alike.
      tsconfigRaw: {},
      logLevel: "silent",
      ...options,
      write: false
    });
    return outputFiles;
  } catch (error) {
    const {errors} = error as BuildFailure;
    if (!errors) throw error;
    for (const {location} of errors) if (location) location.file = join(process.cwd(), location.file);
    throw new UserError((await formatMessages(errors, {kind: "error"})).join("").trim());
  }
}
