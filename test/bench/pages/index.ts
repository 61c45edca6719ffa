import {join} from "node:path";
import {median, quantile} from "d3";
import {build} from "esbuild";
import {loadCourse} from "../../../src/cli/course/index.js";
import {packageRoot} from "../../../src/cli/package-paths.js";
import {withScratchFolder} from "../../../src/cli/scratch.js";
import {listen, serveFiles} from "../../../src/cli/server/static-server.js";
import {buildSite} from "../../../src/cli/site/index.js";
import {scriptWeight} from "../../browser/checks/script-weight.js";
import {launchChromium} from "../../browser/harness/chromium.js";
import {visit, type Visit} from "../../browser/harness/visit.js";
import type {Row} from "../measure.js";

type Open = (path: string) => Promise<Visit>;

const moves = [
  {what: "Dragging the notch's pole", path: "chapters/notch", control: '#notch-steps [aria-label="Pair of poles 1"]'},
  {what: "Sliding the Chebyshev cutoff", path: "chapters/chebyshev", control: "#smith-fig-20-2 input[type=range]"},
  {what: "Dragging a mask's edge on the workbench", path: "workbench", control: ".handle"}
].filter(({path}) => process.env.PAGES?.split(",").includes(path) ?? true);

const [warmUp, timed] = [100, 200];

/** The speed, weight and memory of the built pages, in Chromium. */
export function pageRows(): Promise<Row[]> {
  return withScratchFolder(async (folder) => {
    const course = await loadCourse(join(packageRoot, "data"));
    const only = process.env.PAGES?.split(",");
    await buildSite(course, folder, {only, allowMissing: Boolean(only)});
    const server = await listen(serveFiles(folder));
    const browser = await launchChromium();
    const open: Open = (path) => visit(browser, `${server.origin}/${path}.html`);
    try {
      const rows: Row[] = [];
      for (const move of moves) rows.push(...(await stepRows(open, move)));
      const chapters = (only ?? course.settings.pages).filter((path) => path.startsWith("chapters/"));
      if (chapters.length > 0) rows.push(await weightRow(open, chapters));
      for (const move of moves) rows.push(await growthRow(open, move));
      return rows;
    } finally {
      await browser.close();
      await server.close();
    }
  });
}

async function openWithProbe(open: Open, {path, control}) {
  const opened = await open(path);
  const {outputFiles} = await build({entryPoints: [join(import.meta.dirname, "probe.ts")], bundle: true, write: false});
  await opened.page.evaluate(outputFiles[0].text);
  return {...opened, control: opened.page.locator(control).first()};
}

async function stepRows(open: Open, move): Promise<Row[]> {
  const {control, close} = await openWithProbe(open, move);
  const run = await control.evaluate((element, steps) => globalThis.probe.compare(element, steps), warmUp + timed);
  await close();
  const times = run.times.slice(warmUp);
  const ours = median(times, ({work}) => work);
  const anew = median(times, ({charts, equations}) => charts + equations);
  const chartsAlone = median(times, ({charts}) => charts);
  const ms = (value) => `${value.toFixed(1)} ms`;
  const slow = (key) => ms(quantile(times, 0.95, (time) => time[key]));
  return [
    {
      what: `${move.what}, median time per step`,
      beside: "building the same figure anew with Plot.plot",
      ratio: ours / anew,
      target: "≤ 0.333",
      detail:
        `${ms(ours)} beside ${ms(anew)}, of which ${ms(chartsAlone)} is charts and the rest equations. ` +
        `95th percentile ${slow("work")}, or ${slow("painted")} with painting.`
    },
    {
      what: `${move.what}, layout shift`,
      beside: "a page that stands still",
      ratio: run.shift,
      target: "≤ 0",
      detail: `The sum of Chromium's layout-shift scores over ${warmUp + timed} steps is ${run.shift.toPrecision(2)}.`
    }
  ];
}

async function weightRow(open: Open, chapters: string[]): Promise<Row> {
  const weights: [string, number][] = [];
  for (const path of chapters) {
    const {page, close} = await open(path);
    weights.push([path.replace("chapters/", ""), (await scriptWeight(page)) / 1000]);
    await close();
  }
  return {
    what: "All the script that the heaviest chapter loads, gzipped",
    beside: "300 kB",
    ratio: Math.max(...weights.map(([, weight]) => weight)) / 300,
    target: "≤ 1",
    detail: `In kB: ${weights.map(([name, weight]) => `${name} ${weight.toFixed(0)}`).join(", ")}.`
  };
}

async function growthRow(open: Open, move): Promise<Row> {
  const {page, context, control, settle, close} = await openWithProbe(open, move);
  const session = await context.newCDPSession(page);
  async function measureAfter(steps: number) {
    await control.evaluate((element, count) => globalThis.probe.keepMoving(element, count), steps);
    await settle();
    for (let i = 0; i < 3; i++) await session.send("HeapProfiler.collectGarbage");
    const {nodes, jsEventListeners: listeners} = await session.send("Memory.getDOMCounters");
    return {heap: await dataBytes(session), nodes, listeners};
  }
  const [early, late] = [await measureAfter(200), await measureAfter(1800)];
  await close();
  const keys = ["heap", "nodes", "listeners"];
  return {
    what: `${move.what}, memory after 2,000 steps`,
    beside: "the first 200",
    ratio: Math.max(...keys.map((key) => late[key] / early[key])),
    target: "≤ 1.01",
    detail: keys.map((key) => `${key} ${early[key]} → ${late[key]}`).join(", ")
  };
}

/** The size of the heap without compiled code, which grows for a while as the engine optimizes hot functions. */
async function dataBytes(session): Promise<number> {
  let json = "";
  const collect = ({chunk}) => (json += chunk);
  session.on("HeapProfiler.addHeapSnapshotChunk", collect);
  await session.send("HeapProfiler.takeHeapSnapshot");
  session.off("HeapProfiler.addHeapSnapshotChunk", collect);
  const {snapshot, nodes} = JSON.parse(json);
  const {
    node_fields: fields,
    node_types: [types]
  } = snapshot.meta;
  const [type, size] = [fields.indexOf("type"), fields.indexOf("self_size")];
  let bytes = 0;
  for (let i = 0; i < nodes.length; i += fields.length) if (types[nodes[i + type]] !== "code") bytes += nodes[i + size];
  return bytes;
}
