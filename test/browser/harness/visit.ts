import type {Browser, BrowserContext, BrowserContextOptions, Page, Request} from "playwright-core";

export interface VisitOptions {
  dark?: boolean;
  /** 375 px wide, with touch. */
  phone?: boolean;
  serviceWorker?: boolean;
  /** Opens the page in an earlier visit's context, with its storage. The caller of that visit closes it. */
  context?: BrowserContext;
  /** Anything else for Playwright's newContext, such as `locale` or `permissions`. */
  contextOptions?: BrowserContextOptions;
}

export interface Visit {
  page: Page;
  context: BrowserContext;
  /** Console errors, uncaught exceptions and failed requests so far. */
  errors: string[];
  /** Requests for any other origin. They are stopped before they leave. */
  outsideRequests: string[];
  /** Waits until no cell is loading, nothing is aria-busy, no request is open and the page has stopped changing. */
  settle: () => Promise<void>;
  close: () => Promise<void>;
}

export const viewports = {desktop: {width: 1280, height: 900}, phone: {width: 375, height: 740}};

const patience = 90_000;

/** Opens `url` and waits for its cells. */
export async function visit(browser: Browser, url: string, options: VisitOptions = {}): Promise<Visit> {
  const {dark = false, phone = false, serviceWorker = false} = options;
  const errors: string[] = [];
  const outsideRequests: string[] = [];
  const context = options.context ?? (await newContext());
  const page = await context.newPage();
  page.setDefaultTimeout(patience);

  const {origin} = new URL(url);
  await page.route(
    (address) => /^(http|ws)s?:$/.test(address.protocol) && address.origin !== origin,
    (route) => (outsideRequests.push(route.request().url()), route.abort())
  );
  page.on("pageerror", (error) => errors.push(error.stack ?? error.message));
  page.on("console", (message) => {
    if (message.type() === "error") errors.push(`${message.text()} (${message.location().url})`);
  });
  const open = new Set<Request>();
  // A worker's script and an event stream are never reported as finished.
  const ends = (request: Request) =>
    !/\.worker\.|^blob:/.test(request.url()) && request.resourceType() !== "eventsource";
  page.on("request", (request) => ends(request) && open.add(request));
  page.on("requestfinished", (request) => open.delete(request));
  page.on("requestfailed", (request) => open.delete(request));
  page.on("framenavigated", (frame) => frame === page.mainFrame() && open.clear());

  async function newContext() {
    const context = await browser.newContext({
      viewport: phone ? viewports.phone : viewports.desktop,
      hasTouch: phone,
      colorScheme: dark ? "dark" : "light",
      serviceWorkers: serviceWorker ? "allow" : "block",
      ...options.contextOptions
    });
    // tsx wraps named functions in __name, and those passed to page.evaluate take the call with them.
    await context.addInitScript("globalThis.__name = (f) => f");
    return context;
  }

  async function settle() {
    const deadline = Date.now() + patience;
    for (;;) {
      const waiting = (await page.evaluate(waitForQuiet)) ?? [...open][0]?.url();
      if (!waiting) return;
      if (Date.now() > deadline) throw new Error(`${url} is still waiting for ${waiting}\n${errors.join("\n")}`);
    }
  }

  const close = () => (options.context ? page.close() : context.close());
  try {
    await page.goto(url);
    if (options.contextOptions?.javaScriptEnabled !== false) await settle();
  } catch (error) {
    await close();
    throw error;
  }
  return {page, context, errors, outsideRequests, settle, close};
}

/** In the page: waits for three frames without a change (an animation gets sixty), then names what is still busy. */
async function waitForQuiet(): Promise<string | undefined> {
  let still = 0;
  const observer = new MutationObserver(() => (still = 0));
  observer.observe(document.body, {subtree: true, childList: true, attributes: true, characterData: true});
  for (let frame = 0; frame < 60 && still++ < 3; frame++) await new Promise(requestAnimationFrame);
  observer.disconnect();
  return document.querySelector('observablehq-loading, [aria-busy="true"]')?.parentElement?.outerHTML.slice(0, 300);
}
