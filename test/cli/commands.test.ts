import {readFileSync} from "node:fs";
import {join} from "node:path";
import {describe, expect, test} from "vitest";
import {parse} from "yaml";
import {loadCourse} from "../../src/cli/course/index.js";
import {runCommand} from "./run-command.js";
import {contentsOf, folderWith} from "./scratch-folder.js";

test.for(["init", "preview", "build", "grade", "answers"])("%s has help", async (command) => {
  expect(await runCommand(command, "--help")).toMatchObject({
    code: 0,
    stdout: expect.stringContaining(`Usage: unit-circle ${command}`)
  });
});

describe("init", () => {
  test("makes a course with every page of the textbook, one of its own, and both workflows", async () => {
    const folder = join(folderWith(), "DSP 101");
    expect((await runCommand("init", folder)).code).toBe(0);
    const {settings} = await loadCourse(folder);
    expect(settings.id).toBe("dsp-101");
    expect(settings.pages).toEqual((await loadCourse("data")).settings.pages.toSpliced(-1, 0, "pages/welcome"));
    const workflow = (file: string) => parse(readFileSync(join(folder, file), "utf8"));
    expect(workflow(".github/workflows/pages.yml").jobs.publish.steps).toContainEqual({
      run: "npx --no unit-circle build --out dist"
    });
    expect(workflow(".gitlab-ci.yml").pages.script).toContain("npx --no unit-circle build --out public");
  });

  test("keeps the files that are there", async () => {
    const mine = {"pages/welcome.md": "Mine", "package.json": "{}", ".gitignore": "x"};
    const folder = folderWith(mine);
    expect((await runCommand("init", folder)).stdout).toMatch(/Kept your .*welcome\.md/);
    expect(await contentsOf(folder)).toMatchObject(mine);
  });

  test("writes nothing where there is a course already", async () => {
    const folder = folderWith({"course.yaml": "mine"});
    expect(await runCommand("init", folder)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("exists already")
    });
    expect(await contentsOf(folder)).toEqual({"course.yaml": "mine"});
  });
});

describe("a failed build says why, with no stack, and leaves the last site whole", () => {
  const last = {".unit-circle-site.json": '{"version":1,"files":["index.html"]}', "index.html": "The last site"};
  test.for([
    ["Text\n\n```js\nconst = 1;\n```", /own\.md:6: in this cell: SyntaxError/],
    ['```js\nimport "./absent.js";\n```', /own\.md:5: the module .*absent\.js does not exist/],
    ['```js\nimport "./broken.js";\n```', /broken\.ts:1:/],
    ['```js\nimport "left-pad";\n```', /own\.md:5: a cell cannot import "left-pad"\. It can import "unit-circle"/],
    ["```js\n_.sum([1])\n```", /the library "lodash", which would come from another host/],
    ["![](absent.png)", /own\.md:4: the file .*absent\.png does not exist/]
  ] as const)("%j", async ([page, message]) => {
    const course = folderWith({
      "course.yaml": "version: 1\ntitle: T\nchapters: []\nlabs: []\npages: [own.md]",
      "own.md": `---\ntitle: Own\n---\n${page}`,
      "broken.ts": "export const = 1;"
    });
    const out = folderWith(last);
    const {code, stderr} = await runCommand("build", course, "--out", out);
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/^\s+at /m);
    expect(code).toBe(1);
    expect(await contentsOf(out)).toEqual(last);
  });
});

test("a build publishes just the files that pages use, and warns of a dead anchor and of another host", async () => {
  const course = folderWith({
    "course.yaml": "version: 1\ntitle: T\nchapters: []\nlabs: []\npages: [курс/неделя-1.md]",
    "курс/неделя-1.md":
      "# Неделя\n\n[a](<./hand out.pdf>) [b](../sources.md#absent) [c](./неделя-1.md#here) ![](https://example.org/a.png)\n\n## Here",
    "курс/hand out.pdf": "handout",
    "grades.csv": "private marks"
  });
  const {code, stderr} = await runCommand("build", course);
  expect(stderr.trim().split("\n")).toEqual([
    expect.stringMatching(/неделя-1\.md loads https:\/\/example\.org\/a\.png from another host/),
    expect.stringMatching(/неделя-1\.md links to sources\.md#absent/)
  ]);
  expect(code).toBe(0);
  const site = await contentsOf(join(course, "dist"));
  const [, handout] = /<a download="" href="\.\.\/(.*?)"/.exec(site["курс/неделя-1.html"])!;
  expect(site[decodeURI(handout)]).toBe("handout");
  expect(site["sources.html"]).toContain(`href="./${encodeURI("курс/неделя-1.html")}"`);
  expect(Object.values(site)).not.toContain("private marks");
});
