import {randomBytes} from "node:crypto";
import {existsSync} from "node:fs";
import {mkdir, readFile, writeFile} from "node:fs/promises";
import {basename, dirname, join, resolve} from "node:path";
import type {Command} from "commander";
import {toCourseId} from "../course/index.js";
import {refuseInsidePackage, sourceRoot} from "../package-paths.js";
import {UserError} from "../user-error.js";
import {findDependency} from "./dependency.js";

export function addInitCommand(program: Command): void {
  program
    .command("init")
    .summary("start a course of your own")
    .description(
      "Make a course's folder: a commented course.yaml, a page of your own, and workflows for GitHub Pages and " +
        "GitLab Pages. No file is ever overwritten."
    )
    .argument("<dir>", 'the folder, which is made if need be; "." for this one')
    .action(init);
}

async function init(dir: string): Promise<void> {
  refuseInsidePackage(dir);
  if (existsSync(join(dir, "course.yaml"))) {
    throw new UserError(`${join(dir, "course.yaml")} exists already, so nothing was written. Name a new folder.`);
  }
  const template = (name: string) => readFile(join(sourceRoot, "cli/init/template", name), "utf8");
  const dependency = findDependency();
  const files: Record<string, string | Buffer> = {
    "course.yaml": (await template("course.yaml"))
      .replace("%ID%", toCourseId(basename(resolve(dir))))
      .replace("%SEED%", randomBytes(4).toString("hex")),
    "pages/welcome.md": await template("welcome.md"),
    ".github/workflows/pages.yml": await template("github-pages.yml"),
    ".gitlab-ci.yml": await template("gitlab-pages.yml"),
    ".gitignore": await template("gitignore"),
    "package.json": `${JSON.stringify({private: true, dependencies: {"unit-circle": dependency?.spec}}, null, 2)}\n`
  };
  if (dependency?.tarball && !existsSync(join(dir, "package.json"))) {
    files[basename(dependency.tarball)] = await readFile(dependency.tarball);
  }

  for (const [name, contents] of Object.entries(files)) {
    const file = join(dir, name);
    console.log(`${(await writeNew(file, contents)) ? "Wrote" : "Kept your"} ${file}`);
  }
  const where = resolve(dir) === resolve() ? "" : ` ${/\s/.test(dir) ? `"${dir}"` : dir}`;
  console.log(`\nEdit ${join(dir, "course.yaml")}, and see the result with: npx unit-circle preview${where}`);
  if (!dependency) {
    console.log(
      `The workflows need unit-circle in package.json: in ${dir}, run "npm install" with its git URL or .tgz file.`
    );
  }
}

async function writeNew(file: string, contents: string | Buffer): Promise<boolean> {
  await mkdir(dirname(file), {recursive: true});
  try {
    await writeFile(file, contents, {flag: "wx"});
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EEXIST") return false;
    throw error;
  }
}
