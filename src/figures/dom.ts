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

export type Attributes = Record<string, string | number | undefined>;

const written = new WeakMap<Element, Attributes>();

/** Sets only the attributes that changed: during a drag most of a chart stays as it is. */
export function setAttributes(element: Element, attributes: Attributes): void {
  const before = written.get(element) ?? {};
  for (const name in attributes) {
    const value = attributes[name];
    if (value === before[name]) continue;
    if (value === undefined) element.removeAttribute(name);
    else element.setAttribute(name, String(value));
  }
  written.set(element, attributes);
}

let lastId = 0;

export function uniqueId(): string {
  return `uc-${++lastId}`;
}
