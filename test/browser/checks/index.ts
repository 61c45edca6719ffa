import type {Visit, VisitOptions} from "../harness/visit.js";
import {accessibilityFaults} from "./accessibility.js";
import {tryControls} from "./controls.js";
import {sidewaysOverflow} from "./layout.js";
import {nonsense} from "./nonsense.js";

export interface PageReport {
  url: string;
  ids: string[];
  /** Absolute addresses within the site's origin. */
  links: string[];
  controlCount: number;
  faults: Record<"loading" | "outside" | "accessibility" | "controls" | "overflow", string[]>;
}

/** The checks that every page must pass. It is opened twice: on a desktop in light, and on a phone in dark. */
export async function checkPage(open: (options: VisitOptions) => Promise<Visit>): Promise<PageReport> {
  const faults: PageReport["faults"] = {loading: [], outside: [], accessibility: [], controls: [], overflow: []};

  async function inspect<T>(options: VisitOptions, more: (visit: Visit) => Promise<T>): Promise<T> {
    const visit = await open(options);
    const {page} = visit;
    const tag = (fault: string) => `${options.phone ? "phone, dark" : "desktop"}: ${fault}`;
    try {
      await page.evaluate(() =>
        document.querySelectorAll("main details").forEach((part) => part.setAttribute("open", ""))
      );
      await visit.settle();
      faults.loading.push(...(await nonsense(page)).map(tag));
      faults.overflow.push(...(await sidewaysOverflow(page)).map(tag));
      faults.accessibility.push(...(await accessibilityFaults(page)).map(tag));
      return await more(visit);
    } finally {
      faults.loading.push(...visit.errors.map(tag));
      faults.outside.push(...visit.outsideRequests);
      await visit.close();
    }
  }

  await inspect({phone: true, dark: true}, async () => {});
  return inspect({}, async (visit) => {
    const {page} = visit;
    const {url, ids, links} = await page.evaluate(() => ({
      url: location.origin + location.pathname,
      ids: [...document.querySelectorAll("[id]")].map(({id}) => id),
      links: [...document.querySelectorAll<HTMLAnchorElement>("a[href]")]
        .filter(({origin, protocol}) => origin === location.origin && protocol !== "blob:")
        .map(({href}) => href)
    }));
    faults.loading.push(...ids.filter((id, i) => ids.indexOf(id) < i).map((id) => `the id ${id} is used twice`));
    const controls = await tryControls(visit);
    faults.controls = controls.faults;
    // A phone hides the navigation, so its dark colours are still to be seen. Without the text that is quick.
    await page.evaluate(() => document.querySelector("main")!.replaceChildren());
    await page.emulateMedia({colorScheme: "dark"});
    faults.accessibility.push(...(await accessibilityFaults(page)).map((fault) => `desktop, dark: ${fault}`));
    return {url, ids, links, controlCount: controls.tried, faults};
  });
}

/** Links that lead to no file, or to no id. In a `partial` site, links to pages that were not checked pass. */
export async function deadLinks(reports: PageReport[], {partial = false} = {}): Promise<string[]> {
  const dead: string[] = [];
  for (const {url, links} of reports) {
    for (const link of new Set(links)) {
      const {origin, pathname, hash} = new URL(link);
      const target = reports.find((report) => report.url === origin + pathname.replace(/\/$/, "/index.html"));
      const id = decodeURIComponent(hash.slice(1));
      // A fragment with = in it carries state, such as a shared design, and names no element.
      const alive = target ? !id || id.includes("=") || target.ids.includes(id) : partial || (await fetch(link)).ok;
      if (!alive) dead.push(`${url} links to ${link}`);
    }
  }
  return dead;
}
