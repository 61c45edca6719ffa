import axe from "axe-core";
import type {Page} from "playwright-core";

/** What axe-core rates serious or critical. */
export async function accessibilityFaults(page: Page): Promise<string[]> {
  await page.evaluate(axe.source);
  const {violations} = await page.evaluate(() =>
    (window as unknown as {axe: typeof axe}).axe.run({resultTypes: ["violations"]})
  );
  return violations
    .filter(({impact}) => impact === "serious" || impact === "critical")
    .map(({id, nodes}) => {
      const examples = nodes.slice(0, 3).map(({html, any}) => `${html.slice(0, 140)} ${any[0]?.message ?? ""}`);
      return `${id} (${nodes.length}): ${examples.join("; ")}`;
    });
}
