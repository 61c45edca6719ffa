import type {Command} from "commander";
import {courseOption} from "./course.js";

export function addGradeCommand(program: Command): void {
  program
    .command("grade")
    .description("mark lab reports, and write the grades, feedback pages and a class summary")
    .argument("<reports...>", "report files, or folders to search for them")
    .option("--out <file>", "the grades; the rest goes in a folder beside it", "grades.csv")
    .option("--decimal-comma", "write 7,5 and separate columns with semicolons, for spreadsheets that expect it")
    .addOption(courseOption())
    .action(async (paths, options) => (await import("./command.js")).runGrade(paths, options));
}
