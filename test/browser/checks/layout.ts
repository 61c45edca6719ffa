import type {Page} from "playwright-core";

/** What scrolls sideways. A table or an equation may, within a box of its own, and on a wide screen so may code. */
export function sidewaysOverflow(page: Page): Promise<string[]> {
  return page.evaluate(() => {
    const {scrollWidth, clientWidth} = document.documentElement;
    const scrolls = (box: Element) =>
      box.scrollWidth > box.clientWidth + 1 && /auto|scroll/.test(getComputedStyle(box).overflowX);
    const boxes = [...document.querySelectorAll("main *")]
      .filter((box) => clientWidth <= 640 && scrolls(box) && !box.querySelector("table, .katex"))
      .map((box) => `${box.outerHTML.slice(0, 90)} scrolls sideways`);
    if (scrollWidth <= clientWidth) return boxes;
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
