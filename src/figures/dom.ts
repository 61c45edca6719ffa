import {html as hypertext} from "htl";

/** An element from a template with one root. Interpolated text stays text. */
export function html<E extends HTMLElement = HTMLElement>(strings: TemplateStringsArray, ...values: unknown[]): E {
  return hypertext(strings, ...values) as E;
}

/** Writing the same text again would still cost a layout, and make a screen reader repeat a live region. */
export function setText(node: Node, text: string): void {
  if (node.textContent === text) return;
  if (node.childNodes.length === 1 && node.firstChild?.nodeType === node.TEXT_NODE) node.firstChild.nodeValue = text;
  else node.textContent = text;
}

let lastId = 0;

export function uniqueId(): string {
  return `uc-${++lastId}`;
}
