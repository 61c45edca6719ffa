import type {Command} from "commander";
import {courseOption} from "./grade/course.js";

export function addAnswersCommand(program: Command): void {
  program
    .command("answers")
    .description("print the key to a lab, computed for one variant")
    .option("--variant <n>", "a numbered variant")
    .option("--student <id>", "the personal variant of this student")
    .option("--lab <name>", "the lab (default: the course's first lab with marks)")
    .option("--json", "print JSON instead of a table")
    .addOption(courseOption())
    .action(async (options) => (await import("./grade/key.js")).printKey(options));
}
