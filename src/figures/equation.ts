import type katex from "katex";
import {html, setText} from "./dom.js";
import {persistent} from "./persistent.js";
import type {View} from "./persistent.js";
import {numberTex} from "./tex.js";

/** A number with a decimal point, unless it is a length such as 0.5em. */
const decimalNumber = /\d+\.\d+(?!\d|em|ex|pt|mu)/g;
const slotPattern = /9(\d{3})\.0909/g;
const slotFor = (index: number): string => `{9${String(index).padStart(3, "0")}.0909}`;

let renderer: typeof katex | undefined;

/**
 * An equation that follows a control. Typesetting takes longer than a frame can spare, so the equation is set once
 * with a stand-in for each decimal number, and while only those numbers change they are written into their places.
 */
export function equationView(): View<[tex: string]> {
  const element = html`<div class="equation live" tabindex="0"></div>`;
  let latest = "";
  let skeleton: string | undefined;
  let slots: {node: Node; template: string}[] = [];

  function typeset({render}: typeof katex): void {
    const numbers: string[] = [];
    const wanted = latest.replace(decimalNumber, (number) => slotFor(numbers.push(number) - 1));
    if (wanted !== skeleton) {
      skeleton = wanted;
      render(wanted, element, {displayMode: true});
      slots = textNodes(element)
        .map((node) => ({node, template: node.nodeValue!}))
        .filter(({template}) => template.search(slotPattern) >= 0);
    }
    for (const {node, template} of slots) {
      setText(
        node,
        template.replace(slotPattern, (_, index) => numbers[Number(index)])
      );
    }
  }

  async function load(): Promise<void> {
    element.ariaBusy = "true";
    renderer = (await import("katex")).default;
    element.ariaBusy = null;
    typeset(renderer);
  }

  return {
    element,
    update(tex) {
      latest = tex;
      if (renderer) typeset(renderer);
      else void load();
    }
  };
}

const show = persistent(equationView);

/** A live equation, as a tagged template of TeX. A number is shown to three decimals; a string is taken as TeX. */
export function equation(strings: TemplateStringsArray, ...values: (number | string)[]): HTMLElement {
  return show(String.raw(strings, ...values.map((value) => (typeof value === "number" ? numberTex(value) : value))));
}

function textNodes(root: Node): Node[] {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const nodes: Node[] = [];
  while (walker.nextNode()) nodes.push(walker.currentNode);
  return nodes;
}
