import type {Page} from "playwright-core";

/** What makes the page scroll sideways. Something wide may scroll within a box of its own. */
export function sidewaysOverflow(page: Page): Promise<string[]> {
  return page.evaluate(() => {
    const {scrollWidth, clientWidth} = document.documentElement;
    if (scrollWidth <= clientWidth) return [];
    const sticksOut = (element: Element) => element.getBoundingClientRect().right + scrollX > clientWidth + 0.5;
    const culprits = (parent: Element): Element[] =>
      [...parent.children].flatMap((child) =>
        sticksOut(child) ? [child] : getComputedStyle(child).overflowX === "visible" ? culprits(child) : []
      );
    const names = culprits(document.body).map(
      (element) => `${element.outerHTML.slice(0, 90)} in #${element.closest("[id]")?.id}`
    );
    return [`the page is ${scrollWidth} px wide in a window of ${clientWidth}: ${names.slice(0, 4).join("; ")}`];
  });
}
