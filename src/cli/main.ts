#!/usr/bin/env node
import {constants} from "node:os";
import {program} from "commander";
import {addAnswersCommand} from "./answers.js";
import {addBuildCommand} from "./build/index.js";
import {addGradeCommand} from "./grade/index.js";
import {addInitCommand} from "./init/index.js";
import {packageVersion} from "./package-paths.js";
import {addPreviewCommand} from "./preview/index.js";
import {describeError} from "./user-error.js";

program
  .name("unit-circle")
  .description("Publish Unit Circle, the textbook and labs on recursive digital filters, as a course of your own.")
  .version(packageVersion)
  .showHelpAfterError("Add --help to see what is allowed.");

for (const add of [addInitCommand, addPreviewCommand, addBuildCommand, addGradeCommand, addAnswersCommand])
  add(program);

// Left alone, a signal ends the process without the exit handlers that remove scratch folders.
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
  process.once(signal, () => process.exit(128 + constants.signals[signal]));
}

try {
  await program.parseAsync();
} catch (error) {
  console.error(describeError(error));
  process.exitCode = 1;
}
