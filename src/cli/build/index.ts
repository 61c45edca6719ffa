import {join, relative} from "node:path";
import type {Command} from "commander";
import {loadCourse} from "../course/index.js";
import {withScratchFolder} from "../scratch.js";
import {buildSite} from "../site/index.js";
import {claimOutput, replaceOutput} from "./output-folder.js";

export function addBuildCommand(program: Command): void {
  program
    .command("build")
    .summary("write a course's static site")
    .description(
      "Write a course as a static site for any file server. It needs no network. The last site in the folder is " +
        "replaced only if the build succeeds, and files that anyone else put there are kept."
    )
    .argument("[dir]", "the folder that holds course.yaml", ".")
    .option("-o, --out <folder>", "where the site goes: a new or empty folder, or an earlier build (default: DIR/dist)")
    .action(async (dir: string, options: {out?: string}) => {
      const course = await loadCourse(dir);
      const out = options.out || relative(".", join(course.folder, "dist")) || ".";
      await claimOutput(out);
      console.log(`Building ${course.settings.title}…`);
      await withScratchFolder(async (site) => {
        for (const warning of await buildSite(course, site)) console.warn(`Warning: ${warning}`);
        await replaceOutput(site, out);
      });
      console.log(`Wrote ${course.pages.length} pages to ${out}`);
    });
}
