import type {Visit} from "../harness/visit.js";
import {controlPanel, type Control, type Move} from "./control-panel.js";
import {nonsense} from "./nonsense.js";

const opposite = {
  ArrowLeft: "ArrowRight",
  ArrowRight: "ArrowLeft",
  ArrowUp: "ArrowDown",
  ArrowDown: "ArrowUp"
} as const;

/** Takes every control to its ends: each must change its figure, and nothing may break. */
export async function tryControls({page, errors, settle}: Visit): Promise<{tried: number; faults: string[]}> {
  const panel = await page.evaluateHandle(controlPanel);
  const list = () => panel.evaluate((panel) => panel.list());
  const picture = ({key}: Control) => panel.evaluate((panel, key) => panel.picture(key), key);
  const faults: string[] = [];
  const known = new Set(await nonsense(page));
  const tried = new Set<string>();

  async function move({key}: Control, to: Move, hold = false) {
    const errorCount = errors.length;
    await panel.evaluate((panel, {key, to, hold}) => panel.move(key, to, {hold}), {key, to, hold});
    await settle();
    for (const fault of [...errors.splice(errorCount), ...(await nonsense(page))]) {
      if (!known.has(fault)) faults.push(`${key} at ${to}: ${fault}`);
      known.add(fault);
    }
  }

  async function differs(control: Control, before: string) {
    if ((await picture(control)) !== before) return true;
    await panel.evaluate((panel, key) => panel.submit(key), control.key);
    // Some figures wait for the control to come to rest.
    await page.waitForTimeout(400);
    await settle();
    return (await picture(control)) !== before;
  }

  /** Tries the controls not yet seen, and those that a choice brings up while it is made. */
  async function tryNew(depth: number) {
    const fresh = (await list()).filter(({key}) => !tried.has(key));
    for (const {key} of fresh) tried.add(key);
    for (const {key} of fresh) {
      const control = (await list()).find((other) => other.key === key);
      if (!control || control.moves.length === 0) continue;
      const before = await picture(control);
      let changed = false;
      for (const to of control.moves) {
        if (control.kind === "handle" && changed) break;
        await move(control, to);
        if (to !== control.start) changed ||= await differs(control, before);
        if (typeof to === "string") await move(control, opposite[to]);
        else if (control.kind !== "range" && depth < 1) await tryNew(depth + 1);
      }
      if (control.kind !== "handle") await move(control, control.start);
      if (!changed) faults.push(`${key} changes nothing in its figure`);
    }
  }

  await tryNew(0);
  // Last, because the keys cannot put a handle back where it was.
  for (const control of await list()) {
    if (control.kind === "handle") for (const to of control.moves) await move(control, to, true);
  }
  return {tried: tried.size, faults};
}
