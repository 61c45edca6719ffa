import type {Page} from "playwright-core";

/** Cell errors, empty plots, and NaN, Infinity or undefined in anything that a script has put on the page. */
export function nonsense(page: Page): Promise<string[]> {
  return page.evaluate(async () => {
    const main = document.querySelector("main")!;
    const where = (element: Element) => `in #${element.closest("[id]")?.id}`;
    const faults = [...main.querySelectorAll(".observablehq--error, .katex-error")].map(
      (element) => `${element.textContent} ${where(element)}`
    );

    // Prose may speak of NaN, so let through the text that the server sent.
    const bad = /NaN|Infinity|\bundefined\b|\[object \w+\]/;
    const suspects = function* (root: Element) {
      const walker = root.ownerDocument.createTreeWalker(root, NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_TEXT);
      for (let node; (node = walker.nextNode());) {
        const element = node instanceof Element ? node : node.parentElement!;
        const texts = node instanceof Element ? [...node.attributes].map(({value}) => value) : [node.nodeValue!];
        if (node instanceof HTMLInputElement) texts.push(node.value);
        for (const text of texts) if (bad.test(text)) yield {element, text};
      }
    };
    const memo = window as {prose?: Set<string>};
    for (const {element, text} of [...suspects(main)]) {
      if (element.closest(".cm-editor, style")) continue;
      if (!memo.prose) {
        const sent = new DOMParser().parseFromString(await (await fetch(location.href)).text(), "text/html");
        memo.prose = new Set([...suspects(sent.body)].map(({text}) => text));
      }
      const start = Math.max(0, text.search(bad) - 30);
      if (!memo.prose.has(text))
        faults.push(`"${text.slice(start, start + 70)}" on <${element.localName}> ${where(element)}`);
    }

    for (const chart of main.querySelectorAll("svg.chart")) {
      if (!chart.checkVisibility()) continue;
      const frame = chart.getBoundingClientRect();
      const shows = (mark: Element) => {
        const {left, right, top, bottom, width, height} = mark.getBoundingClientRect();
        return (
          width + height > 0 && left <= frame.right && right >= frame.left && top <= frame.bottom && bottom >= frame.top
        );
      };
      if (![...chart.querySelectorAll("g.marks :not(g, text, tspan)")].some(shows)) {
        faults.push(`the plot "${chart.getAttribute("aria-label")?.slice(0, 50)}" is empty ${where(chart)}`);
      }
    }
    return faults;
  });
}
